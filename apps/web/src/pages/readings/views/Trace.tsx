import { type CircuitTrace, type CircuitTraceHop, traceSchema } from "@trunkwatch/api/trace";
import type { TraceJoin } from "@trunkwatch/passport/trace-types";
import type { ReactElement } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { ComponentLink, SwitchLink } from "../../../readings/links.tsx";
import { HealthMark, StaleMark, Tag, ToneIcon } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import styles from "./Trace.module.css";

const JOINS: Record<TraceJoin, string> = {
  relay: "relayed",
  service: "service",
  interworking: "interworking",
  link: "link",
  unseen: "not seen",
};

/** Runs of hops on one switch, as indexes. */
function visitsOf(hops: readonly CircuitTraceHop[]): number[][] {
  const visits: number[][] = [];
  hops.forEach(({ switchId, join }, index) => {
    const staysInside = switchId === hops[index - 1]?.switchId && join !== "link" && join !== "unseen";
    if (staysInside) visits.at(-1)?.push(index);
    else visits.push([index]);
  });
  return visits;
}

interface TraceProps {
  switchId: string;
  name: string;
  /** On a service's page, which is about no one hop and has already named the cause. */
  ofService?: boolean;
}

export function Trace({ switchId, name, ofService }: TraceProps): ReactElement {
  const query = useApi("readings", "/circuits/trace", traceSchema, { params: { switchId, name } });
  return (
    <Panel title="Trace" help="The circuit from end to end, as far as the polled data reaches.">
      <Loaded query={query} height={180}>
        {(trace) => (
          <div className={styles.trace}>
            {!ofService && <Verdict trace={trace} />}
            <ol className={styles.chain} aria-label="Hops">
              {visitsOf(trace.hops).map((indexes) => (
                <Visit key={indexes[0]} trace={ofService ? { ...trace, start: -1 } : trace} indexes={indexes} />
              ))}
            </ol>
            <dl className={styles.ends}>
              {trace.ends.map(({ complete, explanation }, side) => {
                const label = complete
                  ? ["A end", "Z end"][side]
                  : ["Not traced further back", "Not traced further on"][side];
                return (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>{explanation}</dd>
                  </div>
                );
              })}
            </dl>
          </div>
        )}
      </Loaded>
    </Panel>
  );
}

function Verdict({ trace: { hops, broken, start } }: { trace: CircuitTrace }): ReactElement | null {
  const hop = broken === null ? undefined : hops[broken];
  if (!hop) {
    return hops.some(({ stale }) => stale) ? (
      <Notice>Some hops are stale, so a break there would not show.</Notice>
    ) : null;
  }
  // The page has already said what is wrong with its own circuit.
  if (broken === start && !hop.failedCarrier) return null;
  const cause = hop.failedCarrier ?? hop;
  return (
    <Notice
      tone={cause.stale ? "unknown" : cause.health}
      title={
        <>
          It breaks at{" "}
          <ComponentLink switchId={cause.switchId} kind={cause.kind} name={cause.name}>
            {cause.switchName} {cause.name}
          </ComponentLink>
          .
        </>
      }
    >
      {cause.reasons.join(". ")} {cause.stale && <StaleMark readAt={cause.readAt} />}
    </Notice>
  );
}

function Visit({ trace, indexes }: { trace: CircuitTrace; indexes: number[] }): ReactElement | null {
  const first = trace.hops[indexes[0] ?? 0];
  if (!first) return null;
  return (
    <li className={styles.visit}>
      {first.join && (
        <span className={styles.link} data-unseen={first.join === "unseen" || undefined}>
          {JOINS[first.join]}
        </span>
      )}
      <div className={styles.node}>
        <h3>
          <SwitchLink switchId={first.switchId}>{first.switchName}</SwitchLink>
        </h3>
        {indexes.map((index) => {
          const hop = trace.hops[index];
          return (
            hop && (
              <Hop
                key={index}
                hop={hop}
                joined={hop !== first}
                isStart={index === trace.start}
                isBroken={index === trace.broken}
              />
            )
          );
        })}
      </div>
    </li>
  );
}

interface HopProps {
  hop: CircuitTraceHop;
  joined: boolean;
  isStart: boolean;
  isBroken: boolean;
}

function Hop({ hop, joined, isStart, isBroken }: HopProps): ReactElement {
  const { switchId, kind, name, health, stale, readAt, reasons, branches, label, join } = hop;
  return (
    <>
      {joined && join && <div className={styles.inner}>{JOINS[join]}</div>}
      <div className={styles.hop} data-tone={isBroken && !stale ? health : undefined} data-start={isStart || undefined}>
        <ComponentLink {...{ switchId, kind, name }} main />
        <div className={styles.state}>
          <HealthMark {...{ health, stale, readAt }} />
          {isStart && <Tag>this circuit</Tag>}
          {isBroken && <Tag tone={stale ? undefined : health}>first broken hop</Tag>}
        </div>
        {label && <small>{label}</small>}
        {reasons[0] && <small>{reasons[0]}</small>}
        {hop.failedCarrier && (
          <small>
            <ToneIcon tone={hop.failedCarrier.health} /> {hop.failedCarrier.name} is {hop.failedCarrier.health}
          </small>
        )}
        {branches.length > 0 && (
          <small title={branches.join("\n")}>
            {formatCount(branches.length, "other leaf", "other leaves")} not followed
          </small>
        )}
      </div>
    </>
  );
}
