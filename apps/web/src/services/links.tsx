import { Link, type LinkProps } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { rangeSearch } from "../chart/range.ts";
import styles from "../readings/readings.module.css";
import type { UrlState } from "../routing/url-state.ts";

export const serviceLink = (serviceId: string): LinkProps => ({
  to: "/services/$serviceId",
  params: { serviceId },
  search: (old: UrlState) => (old.from && old.to ? rangeSearch(old) : {}),
});

export const endsText = (ends: readonly string[]): string => ends.join(" to ");

export function ServiceLink({ id, children }: { id: string; children: ReactNode }): ReactElement {
  return (
    <Link {...serviceLink(id)} className={styles.link} data-main>
      {children}
    </Link>
  );
}
