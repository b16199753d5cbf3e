import { Attached } from "@trunkwatch/passport/compact";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { deniesTandem, restrictsTransit } from "../mesh.ts";

/** All of a switch's readings that routes depend on, room aside. */
function fingerprintOf(view: SwitchView): string {
  const trunks = view
    .readings("trunk")
    .map(({ name, health, remoteNode, remoteComponent, pors }) => [
      name,
      health,
      remoteNode,
      remoteComponent,
      pors?.state,
      pors?.cost,
      pors?.delayMs,
    ]);
  const links = view
    .readings("signalling")
    .map(
      ({ name, health, pnni }) =>
        pnni && [
          name,
          health,
          pnni.helloState,
          pnni.remoteNodeId,
          pnni.cbrWeight,
          pnni.rtVbrWeight,
          pnni.nrtVbrWeight,
          pnni.ubrWeight,
        ],
    );
  return JSON.stringify([view.nodeName, deniesTandem(view), restrictsTransit(view), trunks, links]);
}

export type Fingerprints = ReadonlyMap<string, string>;

const byView = new Attached<SwitchView, string>();

/** By switch. Only those polled since the last call are read again. */
export function fingerprintsOf(network: Network): Fingerprints {
  return new Map(
    network.all().map((view) => {
      const fingerprint = byView.get(view) ?? fingerprintOf(view);
      byView.set(view, fingerprint);
      return [view.id, fingerprint];
    }),
  );
}

export const areEqual = (a: Fingerprints, b: Fingerprints): boolean =>
  a.size === b.size && [...a].every(([id, fingerprint]) => b.get(id) === fingerprint);
