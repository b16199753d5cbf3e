import type { ServiceSwitch } from "@trunkwatch/passport/services";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

/** Undefined for a switch that has never answered. */
export function serviceSwitchOf(view: SwitchView | undefined): ServiceSwitch | undefined {
  if (!view || view.nodeName === null) return undefined;
  const { id, nodeName, snapshot, labels, record } = view;
  const readings = { ...snapshot.state?.state.readings, ...snapshot.bulk?.state.readings };
  return { switchId: id, nodeName, readings, labels, addedAt: record.createdAt };
}
