import { listOf } from "@trunkwatch/api";
import { maintenanceSchema } from "@trunkwatch/api/maintenance";
import { trapStatusSchema } from "@trunkwatch/api/traps";
import type { ReactElement } from "react";
import { type AlertsPath, alertsLink } from "../../../alerts/links.ts";
import { useAlertSummary } from "../../../alerts/queries.ts";
import { useApi } from "../../../api/queries.ts";
import { DAY } from "../../../chart/range.ts";
import { formatCount } from "../../../format/quantity.ts";
import { useClock } from "../../../live/hooks.ts";
import { useDirectory } from "../../../readings/directory.ts";
import { Moment } from "../../../ui/Age.tsx";
import { Notice } from "../../../ui/states.tsx";
import { LinkButton } from "../parts.tsx";
import { scopeText } from "../scope-choice.ts";

const WINDOWS_SHOWN = 3;

function More({ path, children }: { path: AlertsPath; children: string }): ReactElement {
  return (
    <LinkButton variant="default" size="compact-xs" link={alertsLink(path)}>
      {children}
    </LinkButton>
  );
}

/** The maintenance in progress, everywhere or on one switch. */
export function MaintenanceNotices({ switchId }: { switchId?: string }): ReactElement[] {
  const directory = useDirectory();
  const windows = useApi("maintenance", "/maintenance-windows", listOf(maintenanceSchema), {
    params: { switchId, limit: WINDOWS_SHOWN },
  });
  return (windows.data?.items ?? []).flatMap(({ id, name, scope, active, period }) =>
    active && period ? (
      <Notice
        key={id}
        tone="locked"
        title={`Maintenance: ${name}.`}
        action={<More path="/maintenance">Maintenance</More>}
      >
        Notifications are muted until <Moment at={period.endsAt} /> for: {scopeText(scope, directory)}.
      </Notice>
    ) : (
      []
    ),
  );
}

/** Whatever could keep an alert from this console, or from the people who should hear of it. */
export function ConsoleNotices(): ReactElement {
  const summary = useAlertSummary().data;
  const dropped = useApi("traps", "/traps", trapStatusSchema).data?.dropped ?? [];
  const lost = dropped.find(
    ({ reason }) => reason === "overload" || reason === "notStored" || reason === "tooManyAlarms",
  );
  const lostLately = useClock((now) => lost !== undefined && now - Date.parse(lost.lastAt) < DAY);
  return (
    <>
      {summary?.channels === 0 && (
        <Notice title="Nobody is notified." action={<More path="/notifications">Set up</More>}>
          Alerts show only here until a channel is set up.
        </Notice>
      )}
      {summary !== undefined && summary.failingChannels > 0 && (
        <Notice
          tone="down"
          title="Notifications are not getting through."
          action={<More path="/notifications">See why</More>}
        >
          {formatCount(summary.failingChannels, "channel")} cannot deliver. The messages are kept.
        </Notice>
      )}
      {lost && lostLately && (
        <Notice tone="troubled" title="Traps were dropped," action={<More path="/traps">See why</More>}>
          last at <Moment at={lost.lastAt} />, so some of the switches' alarms may be missing here.
        </Notice>
      )}
      <MaintenanceNotices />
    </>
  );
}
