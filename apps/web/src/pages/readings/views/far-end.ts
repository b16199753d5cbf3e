import type { Row } from "@trunkwatch/api";
import { formatQuantity } from "../../../format/quantity.ts";

type End = Pick<
  Row<"trunk">,
  "name" | "nodeName" | "remoteNode" | "remoteComponent" | "expectedRemoteNode" | "speedBps" | "stale"
>;

function same(a: string | null, b: string | null): boolean {
  return a !== null && a.toLowerCase() === b?.toLowerCase();
}

/** Among the far node's trunks, the one that is named, or else the only one that can lead back here. */
export function pickFarEnd<T extends End>(near: End, trunks: readonly T[]): T | undefined {
  if (near.remoteComponent) return trunks.find(({ name }) => same(name, near.remoteComponent));
  const back = trunks.filter(({ remoteNode }) => same(remoteNode, near.nodeName));
  const nameless = back.filter(({ remoteComponent }) => remoteComponent === null);
  return (
    back.find(({ remoteComponent }) => same(remoteComponent, near.name)) ??
    (nameless.length === 1 ? nameless[0] : undefined)
  );
}

export function disagreements(near: End, far: End | undefined): string[] {
  const found: string[] = [];
  if (near.expectedRemoteNode && near.remoteNode && !same(near.expectedRemoteNode, near.remoteNode)) {
    found.push(`This end expects ${near.expectedRemoteNode}, but reaches ${near.remoteNode}.`);
  }
  if (near.speedBps && far?.speedBps && near.speedBps !== far.speedBps && !near.stale && !far.stale) {
    found.push(
      `This end sends at ${formatQuantity(near.speedBps, "bit/s")}, and the far end at ${formatQuantity(far.speedBps, "bit/s")}.`,
    );
  }
  return found;
}
