import { Button, Spoiler, Switch, TextInput } from "@mantine/core";
import { IconRefresh } from "@tabler/icons-react";
import { Link, useNavigate, useParams } from "@tanstack/react-router";
import { labelSchema, listOf, switchSchema } from "@trunkwatch/api";
import { type ReactElement, useState } from "react";
import { ApiError } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/quantity.ts";
import { ancestorsOf, inspectorLink, lastWord } from "../../readings/inspector-link.ts";
import { componentLink } from "../../readings/links.tsx";
import { readingFor } from "../../readings/names.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { CsvButton } from "../../table/CsvButton.tsx";
import { Age } from "../../ui/Age.tsx";
import { Tag } from "../../ui/marks.tsx";
import { Page, type PageLink } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { LabelButton } from "../readings/LabelButton.tsx";
import { Attributes } from "./Attributes.tsx";
import { Children } from "./Children.tsx";
import styles from "./inspector.module.css";
import { FOLLOW_SECONDS, type Inspection, useInspection } from "./queries.ts";

const REFUSALS: Record<number, string> = {
  400: "That is not a component",
  403: "This is never read",
  404: "Not on this switch",
};

function GoTo({ switchId, name }: { switchId: string; name: string }): ReactElement {
  const navigate = useNavigate();
  const [typed, setTyped] = useState(name);
  return (
    <form
      className={styles.goTo}
      onSubmit={(event) => {
        event.preventDefault();
        void navigate(inspectorLink(switchId, typed.trim()));
      }}
    >
      <TextInput
        aria-label="Component name or OID"
        placeholder="AtmIf/31 Vcc/0.32, or an OID"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <Button type="submit" variant="default" size="sm">
        Go
      </Button>
    </form>
  );
}

const labelListSchema = listOf(labelSchema);

/** What Trunkwatch itself keeps on the component: the operators' label, and the page that has its history. */
function Kept({ switchId, name }: { switchId: string; name: string }): ReactElement {
  const labels = useApi("labels", "/labels", labelListSchema, { params: { switchId, component: name }, switchId });
  const current = labels.data?.items[0] ?? { switchId, component: name, label: null, note: null };
  const reading = readingFor(name);
  return (
    <div className={styles.kept}>
      {current.label && <Tag title={current.note ?? undefined}>{current.label}</Tag>}
      {reading && <Link {...componentLink({ switchId, ...reading })}>State and history of {reading.name}</Link>}
      {labels.data && <LabelButton {...current} />}
    </div>
  );
}

function ComponentView({ switchId, component }: { switchId: string; component: Inspection }): ReactElement {
  const { name, status, problems, childClasses, children, description } = component;
  const layout = name === "" ? "top" : children.length > 0 ? "split" : "leaf";
  return (
    <>
      {status === "partial" && (
        <Notice tone="troubled" title="Part of this could not be read.">
          {problems.map(({ message }) => message).join(" ")}
        </Notice>
      )}
      {description && (
        <Spoiler
          className={styles.about}
          maxHeight={38}
          showLabel="Read on"
          hideLabel="Show less"
          transitionDuration={0}
          fz="inherit"
        >
          {description}
        </Spoiler>
      )}
      <div className={styles.layout} data-layout={layout}>
        {childClasses.length > 0 && <Children switchId={switchId} component={component} />}
        {name !== "" && <Attributes component={component} />}
      </div>
    </>
  );
}

function csvRows({ attributes }: Inspection): string[][] {
  const rows = attributes.map(({ label, index, display, name, oid }) => [label, index.join(", "), display, name, oid]);
  return [["Attribute", "Element", "Value", "MIB name", "OID"], ...rows];
}

export function InspectorPage(): ReactElement {
  const { switchId } = useParams({ from: "/shell/switches/$switchId/inspector" });
  const [{ name: typed = "", follow }, setUrl] = useUrlState();
  const owner = useApi("switches", `/switches/${switchId}`, switchSchema, { switchId });
  const query = useInspection(switchId, typed, follow !== undefined);
  const { data, error } = query;
  const refusal = error instanceof ApiError && error.status !== null ? REFUSALS[error.status] : undefined;
  const name = data?.name ?? typed;
  const parents: PageLink[] = [
    { label: "Switches", link: { to: "/switches" } },
    { label: owner.data?.name ?? "Switch", link: { to: "/switches/$switchId", params: { switchId } } },
    ...(name ? [{ label: "Inspector", link: inspectorLink(switchId) }] : []),
    ...ancestorsOf(refusal === REFUSALS[400] ? "" : name).map((above) => ({
      label: lastWord(above),
      link: inspectorLink(switchId, above),
    })),
  ];
  return (
    <Page
      title={name || "Inspector"}
      parents={parents}
      description={
        data && !refusal ? (
          <>
            {data.label} · read from {data.nodeName} <Age since={data.readAt} ago /> in{" "}
            {formatCount(data.requests, "request")}
          </>
        ) : (
          "Reads a component from the switch itself, not from the last poll."
        )
      }
      actions={
        <>
          <Switch
            label={`Repeat every ${FOLLOW_SECONDS} s`}
            checked={follow !== undefined}
            onChange={(event) => setUrl({ follow: event.currentTarget.checked ? "on" : undefined })}
          />
          <Button
            variant="default"
            leftSection={<IconRefresh size={14} />}
            loading={query.isFetching}
            onClick={() => void query.refetch()}
          >
            Read again
          </Button>
          {data && data.attributes.length > 0 && (
            <CsvButton name={`${data.nodeName} ${data.name}`} source={() => csvRows(data)} />
          )}
        </>
      }
    >
      <div className={styles.bar}>
        <GoTo key={`${switchId} ${name}`} switchId={switchId} name={name} />
        {data?.name && !refusal && <Kept switchId={switchId} name={data.name} />}
      </div>
      {refusal ? (
        <Panel>
          <Empty title={refusal} action={<Link {...inspectorLink(switchId)}>Browse from the top</Link>}>
            {error?.message}
          </Empty>
        </Panel>
      ) : (
        <Loaded query={query} height={320}>
          {(component) => (
            <ComponentView key={`${switchId} ${component.name}`} switchId={switchId} component={component} />
          )}
        </Loaded>
      )}
    </Page>
  );
}
