import type { Child, ChildClass } from "@trunkwatch/api/inspector";
import { type Component, type ComponentClass, classLabel, componentName, isForbidden } from "@trunkwatch/mib";
import type { LiveRead } from "./live-read.ts";
import { NOTES } from "./notes.ts";

export interface Page {
  components: Component[];
  next: string | null;
  complete: boolean;
}

function underParent(childClass: ComponentClass, parent: Component | undefined): string {
  return parent ? `${childClass.rowStatus.oid}.${parent.instance}` : childClass.rowStatus.oid;
}

function componentOf(childClass: ComponentClass, oid: string): Component[] {
  const instance = oid.slice(childClass.rowStatus.oid.length + 1);
  const name = componentName(childClass, instance);
  return name === undefined ? [] : [{ class: childClass, instance, name }];
}

export function asChild({ class: { rowStatus, word }, instance, name }: Component): Child {
  return { name, oid: `${rowStatus.oid}.${instance}`, class: word };
}

/** `after` counts from the parent's instance, so that no cursor can lead out of the list. */
export async function readPage(
  read: LiveRead,
  childClass: ComponentClass,
  parent: Component | undefined,
  limit: number,
  after?: string,
): Promise<Page> {
  const prefix = underParent(childClass, parent);
  // One more than the page tells whether the list goes on.
  const { varbinds, complete } = await read.walk(prefix, limit + 1, after && `${prefix}.${after}`);
  const shown = varbinds.slice(0, limit);
  const cursor = shown.at(-1)?.oid.slice(prefix.length + 1) ?? after ?? null;
  return {
    components: shown.flatMap(({ oid }) => componentOf(childClass, oid)),
    next: varbinds.length > limit || !complete ? cursor : null,
    complete,
  };
}

function noteOn(childClass: ComponentClass, page: Page | undefined): string | null {
  if (!page) return NOTES.forbidden;
  if (!page.complete) return NOTES.unread;
  return page.components.length === 0 && !childClass.implemented ? NOTES.notImplemented : null;
}

/** The first page of every class under a component, or under the switch itself. */
export async function readChildren(
  read: LiveRead,
  classes: readonly ComponentClass[],
  parent: Component | undefined,
  limit: number,
): Promise<{ children: Child[]; childClasses: ChildClass[] }> {
  const readable = classes.filter(({ oid }) => !isForbidden(oid));
  const onlyOid = (childClass: ComponentClass): string => `${underParent(childClass, parent)}.1`;
  const singles = await read.get(readable.filter(({ single }) => single).map(onlyOid));
  const pages = new Map<ComponentClass, Page>();
  for (const childClass of readable) {
    if (childClass.single) {
      const present = singles.values.has(onlyOid(childClass));
      const components = present ? componentOf(childClass, onlyOid(childClass)) : [];
      pages.set(childClass, { components, next: null, complete: present || singles.complete });
    } else {
      pages.set(childClass, await readPage(read, childClass, parent, limit));
    }
  }
  return {
    children: [...pages.values()].flatMap(({ components }) => components.map(asChild)),
    childClasses: classes.map((childClass) => ({
      class: childClass.word,
      label: classLabel(childClass),
      next: pages.get(childClass)?.next ?? null,
      note: noteOn(childClass, pages.get(childClass)),
    })),
  };
}
