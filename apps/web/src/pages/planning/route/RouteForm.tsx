import { MultiSelect, Select } from "@mantine/core";
import type { MapView } from "@trunkwatch/api/topology";
import { TRAFFIC_TYPES, TRUNK_TYPES } from "@trunkwatch/passport/kinds";
import { type ReactElement, type ReactNode, useState } from "react";
import { useNode } from "../../../readings/directory.ts";
import { useReadings } from "../../../readings/use-readings.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { useNodeOptions } from "../../map/use-node-options.ts";
import { listIn } from "../answers.ts";
import { optionsOf, RateField, stateOptions, UrlNumber, UrlSelect } from "../fields.tsx";
import styles from "../planning.module.css";
import { RoutingFields } from "../routing.tsx";
import { type Ends, fromProfile, OPTIONAL_FIELDS, ROUTE_DEFAULTS } from "./question.ts";

const PRIORITIES = optionsOf({ 0: "0, highest", 1: "1", 2: "2", 3: "3", 4: "4, lowest" });
const LEVELS = ["0", "1", "2", "3", "4", "5", "6", "7"];

function ProfilePicker({ switchId }: { switchId: string }): ReactNode {
  const [, setUrl] = useUrlState();
  const profiles = useReadings("porsProfile", { switchId, limit: 1000 }).data?.items ?? [];
  function take(name: string | null): void {
    const profile = profiles.find((each) => each.name === name);
    if (profile) setUrl(fromProfile(profile), { push: true });
  }
  return (
    profiles.length > 0 && (
      <Select
        className={styles.wide}
        label="Fill in from a PORS profile"
        placeholder="Choose a profile"
        data={profiles.map(({ name }) => name)}
        value={null}
        onChange={take}
      />
    )
  );
}

function Constraints(): ReactElement {
  const [url, setUrl] = useUrlState();
  const count = OPTIONAL_FIELDS.filter((name) => url[name]).length;
  const [startsOpen] = useState(count > 0);
  return (
    <details className={`${styles.wide} ${styles.more}`} open={startsOpen}>
      <summary>Constraints{count > 0 && ` (${count} set)`}</summary>
      <div className={styles.form}>
        <UrlNumber name="maxCost" label="Maximum cost" max={65_535} whole />
        <UrlNumber name="maxDelayMs" label="Maximum delay" unit="ms" max={100_000} whole />
        <UrlSelect name="security" label="Required security" data={LEVELS} />
        <UrlSelect name="customerParameter" label="Customer parameter" data={LEVELS} />
        <UrlSelect name="trafficType" label="Traffic type" data={stateOptions(TRAFFIC_TYPES)} />
        <UrlNumber name="mtuBytes" label="MTU" unit="bytes" max={8192} whole />
        <MultiSelect
          className={styles.wide}
          label="Permitted trunk types"
          placeholder={url.trunkTypes ? undefined : "Any"}
          data={stateOptions(TRUNK_TYPES)}
          value={listIn(url.trunkTypes)}
          onChange={(types) => setUrl({ trunkTypes: types.join(",") })}
        />
        <UrlSelect name="trunkMode" label="Trunk mode" data={stateOptions(["mapping"])} />
        <UrlSelect
          name="bumpPreference"
          fallback="bumpWhenNecessary"
          label="Bump preference"
          data={optionsOf({ bumpWhenNecessary: "When necessary", bumpToObtainBestRoute: "For best route" })}
        />
      </div>
    </details>
  );
}

export function RouteForm({ topology, ends }: { topology: MapView; ends: Ends }): ReactElement {
  const [url, setUrl] = useUrlState();
  const nodes = useNodeOptions(topology);
  const source = useNode(ends.from)?.id;
  const endField = (name: keyof Ends, label: string): ReactElement => (
    <UrlSelect
      name={name}
      label={label}
      fallback={ends[name]}
      value={ends[name]}
      data={nodes}
      searchable
      onChange={(id) => setUrl({ ...ends, [name]: id ?? undefined })}
    />
  );
  return (
    <Panel title="New path">
      <div className={styles.form}>
        {endField("from", "From")}
        {endField("to", "To")}
        <RateField name="txBps" label="Tx bandwidth" fallback={ROUTE_DEFAULTS.txBps} />
        <RateField name="rxBps" label="Rx bandwidth" fallback={ROUTE_DEFAULTS.rxBps} />
        <RoutingFields />
        {url.routing !== "pnni" && (
          <>
            <UrlSelect
              name="setupPriority"
              label="Setup priority"
              fallback={ROUTE_DEFAULTS.setupPriority}
              data={PRIORITIES}
            />
            {source && <ProfilePicker switchId={source} />}
            <Constraints />
          </>
        )}
      </div>
    </Panel>
  );
}
