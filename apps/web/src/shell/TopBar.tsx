import { ActionIcon, Burger, Button, Tooltip, useComputedColorScheme, useMantineColorScheme } from "@mantine/core";
import { IconMoon, IconSun } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { useZoneChoice } from "../chart/use-range.ts";
import { DemoButton } from "../demo/DemoButton.tsx";
import { useOutage, useSimulated, useStatus } from "../live/hooks.ts";
import { SearchButton } from "../search/SearchButton.tsx";
import { UserMenu } from "../session/UserMenu.tsx";
import { Mark } from "../ui/marks.tsx";
import styles from "./Shell.module.css";

export function TopBar({ onMenu }: { onMenu: () => void }): ReactElement {
  return (
    <div className={styles.topBar}>
      <Burger className={styles.burger} size="sm" aria-label="Open the menu" onClick={onMenu} />
      <SearchButton />
      <div className={styles.topBarEnd}>
        {useSimulated() && <DemoButton />}
        <Liveness />
        <ZoneToggle />
        <SchemeToggle />
        <UserMenu />
      </div>
    </div>
  );
}

function Liveness(): ReactElement {
  const outage = useOutage();
  const status = useStatus();
  if (outage) return <Mark tone="down">Not live</Mark>;
  return status ? <Mark tone="up">Live</Mark> : <Mark tone="unknown">Connecting</Mark>;
}

function ZoneToggle(): ReactElement {
  const [zone, choose] = useZoneChoice();
  const isUtc = zone === "utc";
  return (
    <Tooltip label={isUtc ? "Show times in local time" : "Show times in UTC"}>
      <Button
        variant="subtle"
        color="gray"
        size="compact-xs"
        // A phone has room only for the exception.
        visibleFrom={isUtc ? undefined : "xs"}
        onClick={() => choose(isUtc ? "local" : "utc")}
      >
        {isUtc ? "UTC" : "Local time"}
      </Button>
    </Tooltip>
  );
}

function SchemeToggle(): ReactElement {
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const other = useComputedColorScheme("light", { getInitialValueInEffect: false }) === "dark" ? "light" : "dark";
  const label = `Switch to the ${other} theme`;
  return (
    <Tooltip label={label}>
      <ActionIcon aria-label={label} onClick={() => setColorScheme(other)}>
        {other === "dark" ? <IconMoon size={16} aria-hidden /> : <IconSun size={16} aria-hidden />}
      </ActionIcon>
    </Tooltip>
  );
}
