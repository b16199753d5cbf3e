import { Button, Menu } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import type { UrlState } from "../../routing/url-state.ts";
import { planningLink, QUESTIONS, type Question } from "./links.ts";

/** Each question with its form filled in. One that does not apply is false. */
function PlanMenu({ questions }: { questions: Partial<Record<Question, UrlState | false>> }): ReactElement {
  const asked = Object.entries(questions) as [Question, UrlState | false][];
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
          Plan
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {asked.map(
          ([question, search]) =>
            search && (
              <Menu.Item key={question} renderRoot={(props) => <Link {...props} {...planningLink(question, search)} />}>
                {QUESTIONS[question]}
              </Menu.Item>
            ),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}

export function TrunkPlanning({ row: { switchId, name, nodeName, remoteNode } }: { row: Row<"trunk"> }): ReactElement {
  const from = nodeName?.toUpperCase();
  const joined = from !== undefined && remoteNode !== null;
  return (
    <PlanMenu
      questions={{
        route: joined && { from, to: remoteNode },
        failure: joined && { links: `${from}:${name}` },
        forecast: { switchId, name },
      }}
    />
  );
}

export function PoolPlanning({ row: { switchId, name, owner, pool } }: { row: Row<"cacPool"> }): ReactElement {
  return (
    <PlanMenu
      questions={{
        fit: owner !== null && { switchId, owner, pool: String(pool) },
        forecast: { switchId, name },
        usage: owner !== null && { switchId, under: owner },
      }}
    />
  );
}

export function InterfacePlanning({
  row,
}: {
  row: Row<"atmInterface"> | Row<"frameRelayInterface"> | Row<"circuit">;
}): ReactElement {
  const { switchId, name } = row;
  const admits = !("type" in row) || row.type === "frAtm" || row.type === "vpt";
  return <PlanMenu questions={{ fit: admits && { switchId, owner: name }, usage: { switchId, under: name } }} />;
}
