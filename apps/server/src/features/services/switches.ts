import { Attached } from "@trunkwatch/passport/compact";
import type { ServiceSwitch } from "@trunkwatch/passport/services";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

const switchesByView = new Attached<SwitchView, ServiceSwitch>();

/** Undefined for a switch that has never answered. */
export function serviceSwitchOf(view: SwitchView | undefined): ServiceSwitch | undefined {
  if (!view || view.nodeName === null) return undefined;
  const { id, nodeName, snapshot, labels, record } = view;
  const on = switchesByView.get(view) ?? {
    switchId: id,
    nodeName,
    readings: { ...snapshot.state?.state.readings, ...snapshot.bulk?.state.readings },
    outline: (kind) => view.outline(kind),
    labels,
    addedAt: record.createdAt,
  };
  switchesByView.set(view, on);
  return on;
}
