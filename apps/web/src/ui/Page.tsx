import { useDocumentTitle } from "@mantine/hooks";
import { Link, type LinkProps, useLocation } from "@tanstack/react-router";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import styles from "./Page.module.css";

export interface PageLink {
  label: string;
  link: LinkProps;
}

export interface PageTab extends PageLink {
  count?: number;
  /** Left out, the tab is current on its link's exact path. */
  current?: boolean;
}

interface PageProps {
  title: string;
  /** One line under the title. */
  description?: ReactNode;
  /** The pages above this one, outermost first. */
  parents?: readonly PageLink[];
  /** Beside the title, such as a health mark. */
  marks?: ReactNode;
  actions?: ReactNode;
  tabs?: readonly PageTab[];
  children: ReactNode;
}

/** A page's header and the stack of its panels. It also sets the window's title. */
export function Page({ title, description, parents, marks, actions, tabs, children }: PageProps): ReactElement {
  useDocumentTitle(`${title} · Trunkwatch`);
  return (
    <div className={styles.page}>
      <div className={styles.header}>
        <div className={styles.heading}>
          {parents && (
            <nav aria-label="Breadcrumb" className={styles.parents}>
              {parents.map(({ label, link }) => (
                <Link key={label} {...link} activeOptions={{ exact: true }}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <div className={styles.title}>
            <h1>{title}</h1>
            {marks}
          </div>
          {description && <div className="muted">{description}</div>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {tabs && <Tabs title={title} tabs={tabs} />}
      {children}
    </div>
  );
}

function Tabs({ title, tabs }: { title: string; tabs: readonly PageTab[] }): ReactElement {
  const strip = useRef<HTMLElement>(null);
  const pathname = useLocation({ select: (location) => location.pathname });
  // On a phone the current tab may lie beyond the edge. scrollIntoView would move the page as well.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the path decides which tab is current
  useEffect(() => {
    const current = strip.current?.querySelector<HTMLElement>("[aria-current]");
    if (current) strip.current?.scrollTo({ left: current.offsetLeft - strip.current.clientWidth / 3 });
  }, [pathname]);
  return (
    <nav ref={strip} aria-label={`Parts of ${title}`} className={styles.tabs}>
      {tabs.map(({ label, link, count, current }) => (
        <Link
          key={label}
          {...link}
          activeOptions={{ exact: true, includeSearch: current === false }}
          aria-current={current ? "page" : undefined}
        >
          {label}
          {count !== undefined && <span className={styles.count}>{count.toLocaleString("en")}</span>}
        </Link>
      ))}
    </nav>
  );
}
