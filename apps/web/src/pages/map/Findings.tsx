import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import {
  linkHasProblem,
  type MapView,
  MOST_FINDINGS,
  nodeHasProblem,
  type TopologyLink,
} from "@trunkwatch/api/topology";
import { HEALTHS } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../format/quantity.ts";
import { capitalize } from "../../format/words.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { type Tone, ToneIcon } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { LinkAge } from "./LinkAge.tsx";
import styles from "./MapPage.module.css";
import { nodeLink } from "./opening.ts";
import { linkCondition, nodeCondition, nodeNames } from "./words.ts";

interface Finding {
  target: { node?: string; link?: string };
  tone: Tone;
  title: string;
  detail: ReactNode;
  action?: ReactNode;
}

function linkDetail(link: TopologyLink, past: boolean): ReactNode {
  if (link.health === "up" && !link.stale) return link.disagreements.map(({ message }) => message).join(". ");
  return (
    <>
      {link.ends[0].name} {linkCondition(link)}
      <LinkAge link={link} past={past} />
    </>
  );
}

function findingsOf({ nodes, links }: Pick<MapView, "nodes" | "links">, past: boolean): Finding[] {
  const nameOf = nodeNames(nodes);
  const ofNodes = nodes.filter(nodeHasProblem).map((node) => ({
    target: { node: node.id },
    tone: node.health === "down" ? node.health : ("unknown" as const),
    title: node.name,
    detail: node.duplicateName ? "Shares its node name with another switch" : capitalize(nodeCondition(node)),
    action: node.switchId === null && (
      <Button
        size="compact-xs"
        variant="default"
        aria-label={`Add ${node.name}`}
        renderRoot={(props) => <Link {...props} {...nodeLink(node)} />}
      >
        Add
      </Button>
    ),
  }));
  const ofLinks = links.filter(linkHasProblem).map((link) => ({
    target: { link: link.id },
    tone: link.stale ? ("unknown" as const) : link.health === "up" ? ("troubled" as const) : link.health,
    title: link.ends.map(({ nodeId }) => nameOf(nodeId)).join(" – "),
    detail: linkDetail(link, past),
  }));
  return [...ofNodes, ...ofLinks].sort((a, b) => HEALTHS.indexOf(a.tone) - HEALTHS.indexOf(b.tone));
}

/** What is amiss on the map, worst first. Choosing one finds it there. */
export function Findings({ topology }: { topology: MapView }): ReactElement {
  const [url, setUrl] = useUrlState();
  const findings = findingsOf(topology.whole?.worst ?? topology, !!topology.past);
  const total = topology.whole?.findings ?? findings.length;
  const count = formatNumber(total);
  return (
    <Panel title="Problems" note={total > MOST_FINDINGS ? `${MOST_FINDINGS} of ${count}` : count} flush>
      {findings.length === 0 && (
        <Empty tone="up" title={topology.past ? "Every link was up" : "Every link is up"}>
          {!topology.past && "Both ends of each agree."}
        </Empty>
      )}
      <ul className={styles.findings}>
        {findings.slice(0, MOST_FINDINGS).map(({ target: { node, link }, tone, title, detail, action }) => {
          const chosen = url.node === node && url.link === link;
          return (
            <li key={node ?? link}>
              <button
                type="button"
                aria-pressed={chosen}
                onClick={() => setUrl(chosen ? { node: undefined, link: undefined } : { node, link })}
              >
                <ToneIcon tone={tone} />
                <span>{title}</span>
                <span className="muted">{detail}</span>
              </button>
              {action}
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
