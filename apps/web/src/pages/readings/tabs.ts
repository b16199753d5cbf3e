import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import { listLink } from "../../readings/links.tsx";
import { SECTIONS } from "../../readings/sections.ts";
import type { PageTab } from "../../ui/Page.tsx";

/** The lists that share an entry in the navigation with this kind's, if there are any. */
export function sectionTabs(kind: KindId): PageTab[] | undefined {
  const kinds = Object.values<KindId[]>(SECTIONS).find((section) => section.includes(kind)) ?? [];
  const tabs: PageTab[] = kinds.map((one) => ({ label: KINDS[one].plural, link: listLink(one) }));
  if (kinds.includes("card")) tabs.push({ label: "Inventory", link: { to: "/switches/inventory" } });
  if (kinds.includes("circuit")) tabs.push({ label: "Labels", link: { to: "/circuits/labels" } });
  return tabs.length > 1 ? tabs : undefined;
}
