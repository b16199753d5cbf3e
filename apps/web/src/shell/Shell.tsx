import { Drawer } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { Link, Outlet } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useZoneOfLink } from "../chart/use-range.ts";
import { formatDateTime } from "../format/time.ts";
import { useClock, useOutage } from "../live/hooks.ts";
import { withBasePath } from "../routing/base-path.ts";
import { Gate } from "../session/Gate.tsx";
import { Banners } from "./Banners.tsx";
import { Navigation } from "./Navigation.tsx";
import styles from "./Shell.module.css";
import { TopBar } from "./TopBar.tsx";

export function Shell(): ReactElement {
  return (
    <Gate>
      <Frame />
    </Gate>
  );
}

function Frame(): ReactElement {
  const [menuOpen, menu] = useDisclosure();
  const outage = useOutage();
  useZoneOfLink();
  return (
    <div className={styles.shell}>
      <aside className={styles.side}>
        <a className={styles.skip} href="#content">
          Skip to the content
        </a>
        <Link to="/" className={styles.brand}>
          <img src={withBasePath("/favicon.svg")} alt="" width={22} height={22} />
          Trunkwatch
        </Link>
        <Navigation />
      </aside>
      <Drawer opened={menuOpen} onClose={menu.close} title="Trunkwatch" size={260}>
        <Navigation onFollow={menu.close} />
      </Drawer>
      <div className={styles.column}>
        <header className={styles.header}>
          <TopBar onMenu={menu.open} />
          <PrintedAt />
          <Banners />
        </header>
        <main id="content" className={styles.main} data-outdated={outage ? true : undefined}>
          <Outlet />
        </main>
      </div>
    </div>
  );
}

/** On paper, "5 min ago" and "Last 6 h" need a time to count from. */
function PrintedAt(): ReactElement {
  return (
    <p className="muted" data-print-only>
      Trunkwatch · printed {useClock(formatDateTime)}
    </p>
  );
}
