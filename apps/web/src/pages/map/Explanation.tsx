import type { MapLink, MapNode, TopologyEnd, TopologyLink } from "@trunkwatch/api/topology";
import type { ReactElement } from "react";
import { formatCount, formatQuantity } from "../../format/quantity.ts";
import { capitalize } from "../../format/words.ts";
import { Age } from "../../ui/Age.tsx";
import { HealthMark, Mark, ToneIcon } from "../../ui/marks.tsx";
import { LinkAge } from "./LinkAge.tsx";
import styles from "./Map.module.css";
import { type NodeNames, nodeCondition } from "./words.ts";

export function NodeExplanation({ node, links }: { node: MapNode; links: readonly TopologyLink[] }): ReactElement {
  if (node.cluster) {
    return (
      <>
        <strong>Around {node.name}</strong>
        <p>
          <Mark tone={node.health}>{capitalize(nodeCondition(node))}</Mark>
        </p>
        <p className="muted">Click or zoom in to open it.</p>
      </>
    );
  }
  const own = links.filter(({ ends }) => ends.some(({ nodeId }) => nodeId === node.id));
  const down = own.filter(({ health }) => health === "down").length;
  return (
    <>
      <strong>{node.name}</strong>
      <p className="muted">{[node.model, ...node.tags].filter(Boolean).join(" · ")}</p>
      <p>
        <Mark tone={node.health}>{capitalize(nodeCondition(node))}</Mark>
        {node.reachability === "unreachable" && node.reachabilitySince && (
          <>
            {" "}
            for <Age since={node.reachabilitySince} />
          </>
        )}
      </p>
      <p>
        {formatCount(own.length, "link")}
        {down > 0 && `, ${down} down`}
      </p>
      {node.switchId === null && <p className="muted">Known only from its neighbours. Add it to see its side.</p>}
      {node.duplicateName && <p>Another polled switch has the same node name.</p>}
    </>
  );
}

type Figure = [label: string, of: (end: TopologyEnd) => number | null, unit: string];

function figuresOf({ type }: TopologyLink): Figure[] {
  const both: Figure[] = [
    ["Tx utilization", (end) => end.utilizationPercent, "%"],
    [type === "pnni" ? "Booked" : "Reserved", (end) => end.reservedPercent, "%"],
    ["Speed", (end) => end.speedBps, "bit/s"],
    [type === "pnni" ? "CBR weight" : "Cost", (end) => end.cost, ""],
  ];
  return type === "pnni" ? both : [...both, ["Round-trip delay", (end) => end.roundTripDelayMs, "ms"]];
}

export function LinkExplanation({
  link,
  nameOf,
  past,
}: {
  link: MapLink;
  nameOf: NodeNames;
  past: boolean;
}): ReactElement {
  const [near, far] = link.ends;
  const nodeAt = (end: TopologyEnd): string => link.bundle?.nodeIds[link.ends.indexOf(end)] ?? nameOf(end.nodeId);
  const notes = [
    ...link.ends.flatMap((end) => end.reasons.map((reason) => `${nodeAt(end)}: ${reason}`)),
    ...link.disagreements.map(({ message }) => message),
  ];
  const heading = (end: TopologyEnd): ReactElement => (
    <th scope="col">
      {nodeAt(end)}
      <div className="muted">{end.name}</div>
    </th>
  );
  const state = ({ health, stale }: TopologyEnd): ReactElement => (
    <td>{health ? <HealthMark health={health} stale={stale} /> : <span className="muted">not read</span>}</td>
  );
  return (
    <>
      <p>
        <strong>{link.type === "pnni" ? "PNNI link" : "Trunk"}</strong> {link.stale ? "last known" : ""} {link.health}
        <LinkAge link={link} past={past} />
      </p>
      {link.bundle && link.bundle.links > 1 && (
        <p className="muted">The worst of {link.bundle.links} links drawn as one</p>
      )}
      <p className="muted">{near.label ?? far.label}</p>
      <table className={styles.ends}>
        <tbody>
          <tr>
            <td />
            {heading(near)}
            {heading(far)}
          </tr>
          <tr>
            <th scope="row">State</th>
            {state(near)}
            {state(far)}
          </tr>
          {figuresOf(link).map(([label, of, unit]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{formatQuantity(of(near), unit)}</td>
              <td>{formatQuantity(of(far), unit)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {[...new Set(notes)].map((note) => (
        <p key={note}>
          <ToneIcon tone={link.health === "up" ? "troubled" : link.health} /> {note}
        </p>
      ))}
    </>
  );
}
