import { IconCode } from "@tabler/icons-react";
import { Link, useLocation } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { withBasePath } from "../routing/base-path.ts";
import { useCan } from "../session/session.ts";
import { isCurrent, NAVIGATION } from "./entries.ts";
import styles from "./Shell.module.css";

export function Navigation({ onFollow }: { onFollow?: () => void }): ReactElement {
  const pathname = useLocation({ select: (location) => location.pathname });
  const isAdmin = useCan("admin");
  return (
    <nav aria-label="Main" className={styles.navigation}>
      {NAVIGATION.filter(({ adminOnly }) => isAdmin || !adminOnly).map(({ heading, entries }) => (
        <div key={entries[0]?.path}>
          {heading && <div className={styles.heading}>{heading}</div>}
          {entries.map((entry) => (
            <Link
              key={entry.path}
              to={entry.path}
              aria-current={isCurrent(entry, pathname) ? "page" : undefined}
              onClick={onFollow}
            >
              <entry.icon size={16} stroke={1.7} aria-hidden />
              {entry.label}
              {entry.badge && <entry.badge />}
            </Link>
          ))}
        </div>
      ))}
      <a className={styles.foot} href={withBasePath("/api/docs")} target="_blank" rel="noreferrer">
        <IconCode size={16} stroke={1.7} aria-hidden />
        API
      </a>
    </nav>
  );
}
