import { rangeSearch } from "../../chart/range.ts";
import type { UrlState } from "../../routing/url-state.ts";
import type { PageTab } from "../../ui/Page.tsx";

const sameSelection = (old: UrlState): UrlState => ({ ...rangeSearch(old), tag: old.tag });

export const SERVICE_TABS: readonly PageTab[] = [
  { label: "Services", link: { to: "/services" } },
  { label: "Availability", link: { to: "/availability", search: sameSelection } },
  { label: "Outages", link: { to: "/availability/outages", search: sameSelection } },
  { label: "Monthly report", link: { to: "/availability/report" } },
];
