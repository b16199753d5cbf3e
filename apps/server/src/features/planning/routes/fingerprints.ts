import { createHash, hash } from "node:crypto";
import { Attached } from "@trunkwatch/passport/compact";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";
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

const byView = new Attached<SwitchView, string>();

/** Changes when any switch's routing does. Only those polled since the last call are read again. */
export async function routingFingerprint(network: Network): Promise<string> {
  const whole = createHash("sha1");
  await new TimeSlice().each(network.all(), (view) => {
    const fingerprint = byView.get(view) ?? hash("sha1", fingerprintOf(view));
    byView.set(view, fingerprint);
    whole.update(view.id + fingerprint);
  });
  return whole.digest("hex");
}
