import { useParams } from "@tanstack/react-router";
import { type ServiceDetail, serviceDetailSchema } from "@trunkwatch/api/services";
import { KINDS } from "@trunkwatch/passport/kinds";
import { Fragment, type ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { capitalize } from "../../format/words.ts";
import { ComponentLink, NodeLink } from "../../readings/links.tsx";
import { endsText } from "../../services/links.tsx";
import { Age, Moment } from "../../ui/Age.tsx";
import { Facts } from "../../ui/Facts.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { AvailabilityPanel } from "../availability/AvailabilityPanel.tsx";
import { LabelButton } from "../readings/LabelButton.tsx";
import { Trace } from "../readings/views/Trace.tsx";
import styles from "./services.module.css";

export function ServicePage(): ReactElement {
  const { serviceId = "" } = useParams({ strict: false });
  const query = useApi("readings", `/services/${encodeURIComponent(serviceId)}`, serviceDetailSchema);
  return (
    <Loaded query={query} height={400}>
      {(service) => <Details key={service.id} service={service} />}
    </Loaded>
  );
}

function Details({ service }: { service: ServiceDetail }): ReactElement {
  const { switchId, name, kind, label, ends, hops, formerRoutes } = service;
  const home = hops.find((hop) => hop.switchId === switchId && hop.name === name);
  const labelled = [home, ...hops].find((hop) => label !== null && hop?.label === label) ?? home;
  return (
    <Page
      title={label ?? endsText(ends)}
      parents={[{ label: "Services", link: { to: "/services" } }]}
      marks={<HealthMark health={service.health} stale={service.stale} />}
      description={label ? `${KINDS[kind].label}, ${endsText(ends)}` : KINDS[kind].label}
      actions={
        labelled && (
          <LabelButton
            switchId={labelled.switchId}
            component={labelled.component}
            label={labelled.label}
            note={labelled.note}
          />
        )
      }
    >
      <Condition service={service} />
      {labelled?.note && (
        <Panel title="Note">
          <p className={styles.note}>{labelled.note}</p>
        </Panel>
      )}
      {kind === "circuit" ? <Trace switchId={switchId} name={name} ofService /> : <PorsPath service={service} />}
      {formerRoutes.length > 0 && (
        <Panel title="Former routes" note="newest first">
          <ol className={styles.routes}>
            {formerRoutes.map(({ leftAt, route }) => (
              <li key={`${leftAt} ${JSON.stringify(route)}`}>
                <span className="muted">
                  Until <Moment at={leftAt} />:
                </span>{" "}
                <Route route={route} />
              </li>
            ))}
          </ol>
        </Panel>
      )}
      {label === null && kind === "circuit" ? (
        <Notice title="This service has no name.">
          Add a label to have it alert when it goes down, and to record its availability.
        </Notice>
      ) : (
        <AvailabilityPanel kind="service" switchId={switchId} name={name} />
      )}
    </Page>
  );
}

function Condition({ service }: { service: ServiceDetail }): ReactElement | null {
  const { health, stale, since, sinceKnown, reasons, cause } = service;
  if (health === "up") return stale ? <Notice>Some hops are stale, so a break there would not show.</Notice> : null;
  return (
    <Notice
      tone={stale ? "unknown" : health}
      title={
        <>
          {capitalize(health)} since {!sinceKnown && "at least "}
          <Moment at={since} /> (<Age since={since} />
          ).
        </>
      }
    >
      {reasons.map((reason) => reason.replace(/\.?$/, ". ")).join("")}
      {cause && (
        <ComponentLink {...cause}>
          Open {cause.switchName} {cause.name}
        </ComponentLink>
      )}
    </Notice>
  );
}

function Route({ route }: { route: ServiceDetail["trunks"] }): ReactElement[] {
  return route.map(({ node, component }, at) => (
    <Fragment key={`${node} ${component}`}>
      {at > 0 && " → "}
      <NodeLink nodeName={node} component={component} />
    </Fragment>
  ));
}

function PorsPath({ service: { hops, trunks, health, complete } }: { service: ServiceDetail }): ReactElement {
  const [first, second] = hops.map(({ switchId, switchName, kind, name, health, stale, readAt }) => (
    <span key={`${switchId} ${name}`} className={styles.end}>
      <ComponentLink {...{ switchId, kind, name }}>{`${switchName} ${name}`}</ComponentLink>
      <HealthMark {...{ health, stale, readAt }} />
    </span>
  ));
  const noPath = health === "down" || health === "locked" ? "None: the path is down" : "None";
  return (
    <Panel title="Path" help="The trunks that PORS chose. The page of either end draws them on the map.">
      <div className={styles.path}>
        <Facts
          facts={[
            { label: "A end", value: first },
            { label: "Trunks", value: trunks.length > 0 ? <Route route={trunks} /> : noPath },
            { label: "Z end", value: complete ? second : "Not polled" },
          ]}
        />
      </div>
    </Panel>
  );
}
