import type { TrunksOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../snapshots/network.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";

/** Finds a node's trunks. Most polls ask for none, so the nodes are indexed at the first question. */
export function trunkFinder(network: Network): TrunksOf {
  let views: Map<string | undefined, SwitchView> | undefined;
  return (node) => {
    views ??= new Map(
      network.all().flatMap((view) => (view.record.settings.paused ? [] : [[view.nodeName?.toUpperCase(), view]])),
    );
    return views.get(node)?.readings("trunk");
  };
}
