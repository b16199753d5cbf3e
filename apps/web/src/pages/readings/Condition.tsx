import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { capitalize } from "../../format/words.ts";
import { ComponentLink } from "../../readings/links.tsx";
import { Age, Moment } from "../../ui/Age.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Notice } from "../../ui/states.tsx";

/** As in `Port down: Lp/3 DS3/0 (LOS)` and `Dependency down: check AtmIf/31 Vcc/0.32`. */
const BLAMED_LAYER =
  /^(.* (?:down|locked|alarm|degraded): (?:check )?)((?:Shelf )?\w+\/\d+(?: \w+\/\d+(?:\.\d+)?)*)(.*)$/;

/** Turns the name of the lower layer that a reason blames into a link. */
function Reason({ row, text }: { row: Row; text: string }): ReactElement {
  const [, before, name, after] = BLAMED_LAYER.exec(text) ?? [];
  if (!name) return <>{text}</>;
  return (
    <>
      {before}
      <ComponentLink switchId={row.switchId} name={name} />
      {after}
    </>
  );
}

/** What is wrong with a reading, since when, and the operators' note on it. */
export function Condition({ row }: { row: Row }): ReactElement {
  return (
    <>
      {row.stale && (
        <Notice title="These values are stale.">
          They could not be refreshed, and are as read at <Moment at={row.readAt} /> (<Age since={row.readAt} ago />
          ).
        </Notice>
      )}
      {row.health !== "up" && (
        <Notice
          tone={row.stale ? "unknown" : row.health}
          title={
            <>
              {capitalize(row.health)} since {!row.sinceKnown && "at least "}
              <Moment at={row.since} /> (<Age since={row.since} />
              ).
            </>
          }
        >
          {row.reasons.map((reason) => (
            <Reason key={reason} row={row} text={reason.replace(/\.?$/, ". ")} />
          ))}
        </Notice>
      )}
      {row.note && (
        <Panel title="Note">
          <p style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>{row.note}</p>
        </Panel>
      )}
    </>
  );
}
