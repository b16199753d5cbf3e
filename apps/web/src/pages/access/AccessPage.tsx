import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import type { z } from "zod";
import { requestAll } from "../../api/client.ts";
import { useSimulated } from "../../live/hooks.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Page, type PageTab } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";

const TABS: readonly PageTab[] = [
  { label: "Users", link: { to: "/settings/users" } },
  { label: "LDAP and SSO", link: { to: "/settings/directories" } },
  { label: "API tokens", link: { to: "/settings/tokens" } },
  { label: "Display links", link: { to: "/settings/displays" } },
];

interface ListProps<Row> {
  label: string;
  path: string;
  schema: z.ZodType<Row>;
  columns: readonly Column<Row>[];
  empty: ReactNode;
}

interface AccessPageProps<Row> extends ListProps<Row> {
  description: string;
  addLabel: string;
  onAdd: () => void;
  /** The open dialog. */
  children: ReactNode;
}

function List<Row extends { id: string }>({ path, schema, ...table }: ListProps<Row>): ReactElement {
  const query = useQuery({ queryKey: ["access", path], queryFn: () => requestAll(path, schema) });
  return <Loaded query={query}>{(rows) => <LocalTable {...table} rows={rows} rowKey={({ id }) => id} />}</Loaded>;
}

interface AccessFrameProps {
  description: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function AccessFrame({ children, ...header }: AccessFrameProps): ReactElement {
  const simulated = useSimulated();
  return (
    <PageNeeds least="admin">
      <Page title="Access" tabs={TABS} {...header}>
        {simulated && <Notice>The demo asks nobody to sign in, so what you add here has no effect.</Notice>}
        {children}
      </Page>
    </PageNeeds>
  );
}

export function AccessPage<Row extends { id: string }>(props: AccessPageProps<Row>): ReactElement {
  const { description, addLabel, onAdd, children, ...list } = props;
  return (
    <AccessFrame description={description} actions={<Button onClick={onAdd}>{addLabel}</Button>}>
      <Panel flush>
        <List {...list} />
      </Panel>
      {children}
    </AccessFrame>
  );
}
