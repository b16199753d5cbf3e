import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Child, ChildClass, InspectedComponent } from "@trunkwatch/api/inspector";
import type { ReactElement } from "react";
import { inspectorLink, lastWord } from "../../readings/inspector-link.ts";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./inspector.module.css";
import { useMoreChildren } from "./queries.ts";

const byNumber = new Intl.Collator("en", { numeric: true }).compare;

interface ClassListProps {
  switchId: string;
  parent: string;
  childClass: ChildClass;
  first: Child[];
}

function ClassList({ switchId, parent, childClass, first }: ClassListProps): ReactElement {
  const more = useMoreChildren(switchId, parent, childClass);
  const items = [...first, ...more.items];
  // The switch lists Vcc/1.32 before Vcc/0.100. Sorting a list that is still growing would make it jump.
  if (childClass.next === null) items.sort((a, b) => byNumber(a.name, b.name));
  const note = more.problem ?? childClass.note;
  return (
    <div className={styles.childClass}>
      <h3>
        {childClass.label}
        {items.length > 1 && <span> {more.hasMore ? `first ${items.length}` : items.length}</span>}
      </h3>
      <ul className={styles.children}>
        {items.map(({ name, oid }) => (
          <li key={oid}>
            <Link {...inspectorLink(switchId, name)}>{lastWord(name)}</Link>
          </li>
        ))}
      </ul>
      {note && <p className="muted">{note}</p>}
      {more.hasMore && (
        <Button variant="default" size="compact-xs" loading={more.loading} onClick={more.readMore}>
          More {childClass.class}
        </Button>
      )}
    </div>
  );
}

export function Children({ switchId, component }: { switchId: string; component: InspectedComponent }): ReactElement {
  const lists = component.childClasses.map((childClass) => ({
    childClass,
    first: component.children.filter((child) => child.class === childClass.class),
  }));
  // Lists are what people come for, so they stand above the components of which there is one.
  lists.sort((a, b) => Number(b.first.length > 1) - Number(a.first.length > 1));
  const empty = lists.filter(({ first }) => first.length === 0).map(({ childClass }) => childClass);
  const notes = [...new Set(empty.map(({ note }) => note))];
  return (
    <Panel title={component.name ? "Subcomponents" : "Components"} flush>
      {lists
        .filter(({ first }) => first.length > 0)
        .map((list) => (
          <ClassList key={list.childClass.class} switchId={switchId} parent={component.name} {...list} />
        ))}
      {notes.map((note) => {
        const words = empty.filter((childClass) => childClass.note === note).map((childClass) => childClass.class);
        return (
          <p key={note} className={styles.note}>
            {note ? `${words.join(", ")}: ${note}` : `No ${words.join(", ")}.`}
          </p>
        );
      })}
    </Panel>
  );
}
