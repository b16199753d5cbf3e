import { poolLinksSchema, type Row } from "@trunkwatch/api";
import { BITS_PER_CELL, SERVICE_CATEGORIES } from "@trunkwatch/passport/kinds";
import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { Params } from "../../../api/client.ts";
import { useApi } from "../../../api/queries.ts";
import { formatFixed, formatQuantity, UNKNOWN } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import { loadTone } from "../../../ui/Meter.tsx";
import { StaleMark, ToneIcon } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Loaded } from "../../../ui/states.tsx";
import styles from "./PoolPicture.module.css";

type Pool = Row<"cacPool">;

const LINKS_SHOWN = 6;
/** A pool may be 128 times its link. Beyond this many times, its bar is cut off so that the link stays visible. */
const MAX_OVERBOOKING_DRAWN = 4;

export function categoriesOf({ serviceCategories: all }: Pool): string | null {
  return all && (all.length === SERVICE_CATEGORIES.length ? "all categories" : all.map(formatState).join(", "));
}

/** The links that have the fullest of the pools that `params` find. */
export function PoolPicture({
  params,
  title = "Fullest links",
}: {
  params: Params;
  title?: string;
}): ReactElement | null {
  const query = useApi("readings", "/cac-pools/links", poolLinksSchema, {
    params: { ...params, limit: LINKS_SHOWN },
    keepPrevious: true,
  });
  if (query.data?.items.length === 0) return null;
  return (
    <Panel
      title={title}
      help="Each pool's capacity is drawn to the scale of its link. Booked is what CAC has admitted; measured is the traffic that really flows."
      note={
        <span className={styles.legend}>
          <span data-swatch="admitted">admitted</span>
          <span data-swatch="available">available</span>
          <span data-swatch="link">link rate</span>
        </span>
      }
      flush
    >
      <Loaded query={query} height={150}>
        {({ items }) => (
          <ul className={styles.links}>
            {items.map(
              ({ pools }) => pools[0] && <Link key={pools[0].switchId + pools[0].name} link={pools[0]} pools={pools} />,
            )}
          </ul>
        )}
      </Loaded>
    </Panel>
  );
}

/** `link` is any of its pools: each carries the link's own figures. */
function Link({ link, pools }: { link: Pool; pools: readonly Pool[] }): ReactElement {
  const { switchId, switchName, owner, linkRate, linkBookedPercent, linkMeasuredPercent, totalSharePercent } = link;
  const largest = Math.max(...pools.map(({ capacity }) => capacity ?? 0));
  const ofLink = (percent: number | null): number => ((percent ?? 0) * (linkRate ?? 0)) / 100;
  const scale = Math.max(
    Math.min(largest, MAX_OVERBOOKING_DRAWN * (linkRate ?? Infinity)),
    linkRate ?? 1,
    ofLink(linkBookedPercent),
    ...pools.map(({ admitted }) => admitted ?? 0),
  );
  const width = (amount: number | null): string => `${Math.min(100, (100 * Math.max(0, amount ?? 0)) / scale)}%`;
  const bps = linkRate && (link.unit === "cells/s" ? linkRate * BITS_PER_CELL : linkRate);
  return (
    <li style={{ "--link-rate": width(linkRate) } as CSSProperties} data-rate-known={linkRate ? true : undefined}>
      <div className={styles.heading}>
        <b>
          <ComponentLink switchId={switchId} name={owner ?? link.name}>
            {switchName} {owner}
          </ComponentLink>
        </b>
        {link.stale && <StaleMark readAt={link.readAt} />}
        <span className="muted">
          {link.poolSet && `${formatState(link.poolSet)} · `}
          {formatQuantity(bps, "bit/s")}
          {link.overbooked && ` · ${formatQuantity(totalSharePercent, "%")} subscribed`}
        </span>
      </div>
      {pools.map((pool) => (
        <Bar
          key={pool.name}
          percent={pool.usedPercent}
          quiet={pool.stale}
          track={width(pool.capacity)}
          fill={width(pool.admitted)}
          title={`${formatQuantity(pool.admittedBps, "bit/s")} admitted of ${formatQuantity(pool.capacityBps, "bit/s")}`}
        >
          <ComponentLink switchId={switchId} kind="cacPool" name={pool.name}>
            Pool {pool.pool}
          </ComponentLink>{" "}
          <span className="muted">{categoriesOf(pool)}</span>
        </Bar>
      ))}
      <div className={styles.totals}>
        <Bar percent={linkBookedPercent} quiet track={width(linkRate)} fill={width(ofLink(linkBookedPercent))}>
          Link booked
        </Bar>
        <Bar
          percent={linkMeasuredPercent}
          quiet={link.stale}
          track={width(linkRate)}
          fill={width(ofLink(linkMeasuredPercent))}
        >
          Link measured
        </Bar>
      </div>
    </li>
  );
}

interface BarProps {
  percent: number | null;
  quiet: boolean;
  /** CSS widths. */
  track: string;
  fill: string;
  title?: string;
  children: ReactNode;
}

function Bar({ percent, quiet, track, fill, title, children }: BarProps): ReactElement {
  const tone = percent === null || quiet ? undefined : loadTone(percent);
  return (
    <div className={styles.row} data-tone={tone} title={title}>
      <span className={styles.name}>{children}</span>
      <span className={styles.bar} aria-hidden>
        <i style={{ width: track }} />
        <i style={{ width: fill }} />
      </span>
      <span className={styles.figure}>
        {tone && <ToneIcon tone={tone} />} {percent === null ? UNKNOWN : `${formatFixed(percent, 0)}%`}
      </span>
    </div>
  );
}
