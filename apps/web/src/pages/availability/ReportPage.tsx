import { Button, Select, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { IconDownload, IconPrinter } from "@tabler/icons-react";
import { type AvailabilityReport, type ReportQuery, reportSchema } from "@trunkwatch/api/availability";
import type { ReactElement } from "react";
import { apiUrl } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { useZoneChoice } from "../../chart/use-range.ts";
import { formatDateTime } from "../../format/time.ts";
import { zoned } from "../../format/typed-time.ts";
import { OWN_ZONE } from "../../format/zone-names.ts";
import { serverNow } from "../../live/store.ts";
import { useTags } from "../../readings/directory.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { useCan } from "../../session/session.ts";
import { Page } from "../../ui/Page.tsx";
import { Loaded } from "../../ui/states.tsx";
import { SERVICE_TABS } from "../services/tabs.ts";
import styles from "./availability.module.css";
import { WHOLE_NETWORK_TOPIC } from "./queries.ts";
import { Report } from "./Report.tsx";
import { Schedules } from "./Schedules.tsx";

/** As long as availability is kept. */
const MONTHS_OFFERED = 61;

/** This month first. */
function recentMonths(): { value: string; label: string }[] {
  const first = zoned(serverNow()).startOf("month");
  return Array.from({ length: MONTHS_OFFERED }, (_, back) => {
    const month = first.minus({ months: back });
    return { value: month.toFormat("yyyy-LL"), label: `${month.toFormat("LLLL yyyy")}${back === 0 ? ", so far" : ""}` };
  });
}

function Exports({ report: { from, to }, query }: { report: AvailabilityReport; query: ReportQuery }): ReactElement[] {
  const files = { "Availability CSV": "/availability.csv", "Outages CSV": "/availability/outages.csv" };
  return Object.entries(files).map(([label, path]) => (
    <Button
      key={path}
      variant="default"
      component="a"
      download
      href={apiUrl(path, { from, to, tag: query.tag, customer: query.customer })}
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      {label}
    </Button>
  ));
}

export function ReportPage(): ReactElement {
  const [url, setUrl] = useUrlState();
  const [zone, setZone] = useZoneChoice();
  const tags = useTags();
  const months = recentMonths();
  const [thisMonth = "", lastMonth = ""] = months.map(({ value }) => value);
  const query: ReportQuery = {
    month: url.month ?? lastMonth,
    timeZone: zone === "utc" ? "UTC" : OWN_ZONE,
    tag: url.tag,
    customer: url.customer,
  };
  const report = useApi(WHOLE_NETWORK_TOPIC, "/availability/report", reportSchema, { params: query });
  const setCustomer = useDebouncedCallback((customer: string) => setUrl({ customer: customer.trim() }), 400);
  const isAdmin = useCan("admin");
  return (
    <Page
      title={report.data?.title ?? "Availability"}
      description={report.data && `${formatDateTime(report.data.from)} to ${formatDateTime(report.data.to)}`}
      tabs={SERVICE_TABS}
      actions={
        report.data && (
          <>
            <Exports report={report.data} query={query} />
            <Button leftSection={<IconPrinter size={14} aria-hidden />} onClick={() => window.print()}>
              Print
            </Button>
          </>
        )
      }
    >
      <div className={styles.controls} data-no-print>
        <Select
          label="Month"
          data={months}
          value={query.month}
          allowDeselect={false}
          onChange={(month) => setUrl({ month: month ?? undefined })}
        />
        {tags.length > 0 && (
          <Select
            label="Tag"
            placeholder="Whole network"
            data={tags}
            value={url.tag ?? null}
            searchable
            clearable
            clearButtonProps={{ "aria-label": "Clear Tag" }}
            onChange={(tag) => setUrl({ tag: tag ?? undefined })}
          />
        )}
        <TextInput
          label="Customer"
          placeholder="Words in services' names"
          maxLength={100}
          defaultValue={url.customer}
          onChange={({ currentTarget }) => setCustomer(currentTarget.value)}
        />
        <Select
          label="Time zone"
          data={[...(OWN_ZONE === "UTC" ? [] : [{ value: "local", label: OWN_ZONE }]), { value: "utc", label: "UTC" }]}
          value={query.timeZone === "UTC" ? "utc" : "local"}
          allowDeselect={false}
          onChange={(chosen) => setZone(chosen === "utc" ? "utc" : "local")}
        />
      </div>
      <Loaded query={report} height={400}>
        {(loaded) => (
          <Report
            report={loaded}
            query={query}
            onThisMonth={query.month === thisMonth ? undefined : () => setUrl({ month: thisMonth })}
          />
        )}
      </Loaded>
      {isAdmin && <Schedules query={query} />}
    </Page>
  );
}
