import { Switch, TextInput } from "@mantine/core";
import { IconFilter } from "@tabler/icons-react";
import { type ReactElement, useState } from "react";
import { formatCount } from "../../format/quantity.ts";
import { formatClock } from "../../format/time.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { Panel } from "../../ui/Panel.tsx";
import { NoMatch } from "../../ui/states.tsx";
import styles from "./inspector.module.css";
import type { Inspection } from "./queries.ts";
import { SectionPanel } from "./SectionPanel.tsx";
import { sectionsOf } from "./sections.ts";

export function Attributes({ component }: { component: Inspection }): ReactElement {
  const [{ q, details }, setUrl] = useUrlState();
  // The URL follows a moment later, which would move the caret.
  const [filter, setFilter] = useState(q ?? "");
  function changeFilter(text: string): void {
    setFilter(text);
    setUrl({ q: text });
  }
  const sections = sectionsOf(component, component.before?.attributes ?? [], filter);
  const notServed = component.groups.flatMap((group) => group.notServed);
  return (
    <div className={styles.stack}>
      <div className={styles.toolbar}>
        <TextInput
          type="search"
          aria-label="Filter attributes"
          placeholder="Filter attributes"
          leftSection={<IconFilter size={14} />}
          value={filter}
          onChange={(event) => changeFilter(event.currentTarget.value)}
        />
        <Switch
          label="Show OIDs"
          checked={details !== undefined}
          onChange={(event) => setUrl({ details: event.currentTarget.checked ? "on" : undefined })}
        />
        <span className="muted">
          {formatCount(component.attributes.length, "value")}
          {component.before && `, with changes since ${formatClock(component.before.readAt)}`}
        </span>
      </div>
      {sections.length === 0 && (
        <Panel>
          <NoMatch onClear={() => changeFilter("")} />
        </Panel>
      )}
      <div className={styles.sections}>
        {sections.map((section) => (
          <SectionPanel key={section.name} section={section} detailed={details !== undefined} />
        ))}
      </div>
      {notServed.length > 0 && (
        <details className={styles.notServed}>
          <summary>
            {formatCount(notServed.length, "attribute")} in the MIB that this switch does not serve here
          </summary>
          <p>{notServed.join(" · ")}</p>
        </details>
      )}
    </div>
  );
}
