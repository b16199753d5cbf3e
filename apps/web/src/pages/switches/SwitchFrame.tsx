import { Link, useParams } from "@tanstack/react-router";
import type { Switch } from "@trunkwatch/api";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { totalOf } from "../../readings/Counts.tsx";
import { inspectorLink } from "../../readings/inspector-link.ts";
import { switchLink } from "../../readings/links.tsx";
import { MAIN_KINDS } from "../../readings/sections.ts";
import { Age, Moment } from "../../ui/Age.tsx";
import { Tag } from "../../ui/marks.tsx";
import { Page, type PageTab } from "../../ui/Page.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { MaintenanceNotices } from "../alerts/console/Notices.tsx";
import { kindAt } from "../readings/view.ts";
import { addressOf, SWITCHES_PAGE, SwitchMark, tabLink, useSwitch } from "./parts.tsx";
import { AcceptNodeButton, SwitchActions } from "./SwitchActions.tsx";

/** The header and tabs of the switch that the route's `switchId` names. */
export function SwitchFrame({ children }: { children: (node: Switch) => ReactNode }): ReactElement {
  const { switchId = "", tab } = useParams({ strict: false });
  return (
    <Loaded query={useSwitch(switchId)} height={400}>
      {(node) => (
        <Page
          title={node.name}
          parents={[SWITCHES_PAGE]}
          marks={
            <>
              <SwitchMark node={node} />
              {node.tags.map((tag) => (
                <Tag key={tag}>{tag}</Tag>
              ))}
            </>
          }
          description={[node.model, addressOf(node)].filter(Boolean).join(" · ")}
          actions={<SwitchActions node={node} />}
          tabs={tabsOf(node, tab)}
        >
          <PollingNotice node={node} />
          <MaintenanceNotices switchId={node.id} />
          {children(node)}
        </Page>
      )}
    </Loaded>
  );
}

function tabsOf({ id, counts }: Switch, tab: string | undefined): PageTab[] {
  const open = kindAt(tab);
  const kinds = MAIN_KINDS.filter(({ kind }) => totalOf(counts[kind]) > 0);
  if (open && !kinds.some(({ kind }) => kind === open)) kinds.push({ kind: open, label: KINDS[open].plural });
  return [
    { label: "Summary", link: switchLink(id) },
    { label: "Alerts", link: tabLink(id, "alerts") },
    ...kinds.map(({ kind, label }) => ({ label, link: tabLink(id, KINDS[kind].path), count: totalOf(counts[kind]) })),
    { label: "Polling", link: tabLink(id, "polling") },
    { label: "Inspector", link: inspectorLink(id) },
  ];
}

function PollingNotice({ node }: { node: Switch }): ReactNode {
  const { id, reachability, reachabilitySince: since, lastPoll, lastAnswerAt } = node;
  const problem = lastPoll?.problems[0]?.message;
  const details = <Link {...tabLink(id, "polling")}>See its polls</Link>;
  const otherNode = lastPoll?.problems.find(({ code }) => code === "otherNode");
  if (otherNode && !node.paused) {
    return (
      <Notice tone="down" title="Node name changed." action={<AcceptNodeButton node={node} />}>
        {otherNode.message}
      </Notice>
    );
  }
  if (reachability === "paused")
    return (
      <Notice tone="locked" title="Polling is paused.">
        What is shown is as last read.
      </Notice>
    );
  if (reachability === "pending")
    return <Notice title="Waiting for the first poll.">Readings appear here by themselves.</Notice>;
  if (reachability === "unreachable") {
    return (
      <Notice
        tone="down"
        title={
          <>
            No answer
            {since && (
              <>
                {" "}
                since <Moment at={since} /> (<Age since={since} />)
              </>
            )}
            .
          </>
        }
      >
        {problem} {lastAnswerAt && "What is shown is as last read."} {details}
      </Notice>
    );
  }
  if (lastPoll?.status === "partial") {
    return (
      <Notice tone="troubled" title="The last poll was incomplete.">
        {problem} {details}
      </Notice>
    );
  }
  return lastPoll?.problems
    .filter(({ code }) => code === "duplicate" || code === "lastGoodAddress")
    .map(({ code, message }) => (
      <Notice key={code} tone="troubled" title={message}>
        {code === "duplicate" && "Remove one of the two entries."}
      </Notice>
    ));
}
