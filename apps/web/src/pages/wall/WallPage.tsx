import { useDocumentTitle, useIdle } from "@mantine/hooks";
import { type WallInput, type WallScreen, wallInputSchema } from "@trunkwatch/api/walls";
import { type ReactElement, useLayoutEffect } from "react";
import { useStatus } from "../../live/hooks.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { ToneIcon } from "../../ui/marks.tsx";
import { Banner } from "./Banner.tsx";
import { Controls } from "./Controls.tsx";
import { headlineOf } from "./headline.ts";
import { Screen } from "./Screen.tsx";
import { useNewCriticals, useRotation, useSound } from "./use-attention.ts";
import { useStayAwake } from "./use-stay-awake.ts";
import { useWallData, useWalls } from "./use-wall-data.ts";
import styles from "./Wall.module.css";

const STANDARD = wallInputSchema.parse({ name: "Trunkwatch" });
const ALARM_SCREEN: WallScreen = { panels: ["map", "alerts"], colouring: "utilization" };
const IDLE_MS = 3000;
const SCHEME = "data-mantine-color-scheme";

/** For as long as the wall shows, without changing the choice that this browser has stored. */
function useTheme(theme: WallInput["theme"]): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    let chosen = root.getAttribute(SCHEME);
    root.setAttribute(SCHEME, theme);
    // Mantine sets it too: after this on the first load, and whenever the system's scheme changes.
    const observer = new MutationObserver(() => {
      if (root.getAttribute(SCHEME) === theme) return;
      chosen = root.getAttribute(SCHEME);
      root.setAttribute(SCHEME, theme);
    });
    observer.observe(root, { attributeFilter: [SCHEME] });
    return () => {
      observer.disconnect();
      root.setAttribute(SCHEME, chosen ?? theme);
    };
  }, [theme]);
}

export function WallPage(): ReactElement {
  const [{ id }] = useUrlState();
  const walls = useWalls().data?.items;
  const saved = walls?.find((wall) => wall.id === id);
  const wall = saved ?? STANDARD;
  useTheme(wall.theme);
  useStayAwake();
  useDocumentTitle(`${saved?.name ?? "Wall"} · Trunkwatch`);
  const idle = useIdle(IDLE_MS, { events: ["mousemove", "keydown", "touchstart"] });
  return (
    <div className={styles.wall} data-idle={idle || undefined}>
      {/* What was on view in one scope says nothing about which alerts are new in another. */}
      <Display
        key={`${Boolean(walls)} ${wall.tag}`}
        wall={wall}
        settled={Boolean(walls)}
        missing={Boolean(id && walls && !saved)}
      />
      <Controls walls={walls ?? []} />
    </div>
  );
}

interface DisplayProps {
  wall: WallInput;
  /** The saved walls have been read, so `wall` is the one that was asked for. */
  settled: boolean;
  missing: boolean;
}

function Display({ wall, settled, missing }: DisplayProps): ReactElement {
  const { data: loaded, lapse } = useWallData(wall.tag);
  const data = settled ? loaded : null;
  const status = useStatus();
  const newCriticals = useNewCriticals(data?.alerts.items);
  const alarm = lapse ? undefined : newCriticals[0];
  const soundBlocked = useSound(wall.sound, alarm);
  const turn = useRotation(wall.screens.length, wall.rotationSeconds, alarm !== undefined);
  const due = wall.screens[turn] ?? ALARM_SCREEN;
  const screen = alarm && !due.panels.includes("alerts") ? ALARM_SCREEN : due;
  const caption = [status?.simulated && "Simulated", wall !== STANDARD && wall.name, wall.tag];
  const notices = [
    ...(status?.warnings.map(({ message }) => message) ?? []),
    missing && "The wall at this address has been removed, so this is the standard one.",
    soundBlocked && "Sound is blocked by the browser: click this wall once.",
  ].filter(Boolean);
  return (
    <main className={styles.display} data-alarm={alarm ? true : undefined} data-outdated={lapse ? true : undefined}>
      <Banner
        headline={data && headlineOf(data.summary, data.topology, data.late)}
        lapse={lapse}
        newCriticals={newCriticals}
        caption={caption.filter(Boolean).join(" · ") || wall.name}
      />
      {notices.length > 0 && (
        <p className={styles.notice} role="status">
          <ToneIcon tone="troubled" /> {notices.join(" · ")}
        </p>
      )}
      {data && <Screen screen={screen} data={data} newCriticals={newCriticals} />}
      {wall.screens.length > 1 && (
        <div className={styles.turns} role="img" aria-label={`Screen ${turn + 1} of ${wall.screens.length}`}>
          {[...wall.screens.keys()].map((index) => (
            <span key={index} data-current={index === turn || undefined} />
          ))}
        </div>
      )}
    </main>
  );
}
