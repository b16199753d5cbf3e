import { IconCheck, IconPlugConnectedX } from "@tabler/icons-react";
import type { Alert } from "@trunkwatch/api/alerts";
import type { ReactElement, ReactNode } from "react";
import { formatClock, formatDay } from "../../format/time.ts";
import { currentZone } from "../../format/zone.ts";
import { useClock } from "../../live/hooks.ts";
import { signInUrl } from "../../routing/base-path.ts";
import { Age, Moment } from "../../ui/Age.tsx";
import { ToneIcon } from "../../ui/marks.tsx";
import styles from "./Banner.module.css";
import type { Headline } from "./headline.ts";
import { placeOf } from "./panels.tsx";
import type { Lapse } from "./use-wall-data.ts";

interface BannerProps {
  /** Null until the first data has come. */
  headline: Headline | null;
  lapse: Lapse | null;
  newCriticals: readonly Alert[];
  caption: string;
}

interface Content {
  look: "lapse" | "new" | "urgent" | "plain";
  icon: ReactNode;
  title: ReactNode;
  detail: ReactNode;
}

function contentOf({ headline, lapse, newCriticals: [alert, ...more] }: BannerProps): Content {
  if (lapse) {
    const { cause, since, advice, refused } = lapse;
    return {
      look: "lapse",
      icon: <IconPlugConnectedX aria-hidden />,
      title: (
        <>
          Not live
          {since !== null && (
            <>
              {" "}
              since <Moment at={since} />
            </>
          )}
        </>
      ),
      detail: (
        <span>
          {cause}
          {since !== null && !refused && (
            <>
              {" "}
              for <Age since={since} />
            </>
          )}
          . {advice} {refused && <a href={signInUrl()}>Sign in</a>}
        </span>
      ),
    };
  }
  if (alert) {
    const others = more.length > 0 ? ` · and ${more.length} more` : "";
    return {
      look: "new",
      icon: <ToneIcon tone="critical" />,
      title: placeOf(alert),
      detail: (
        <span>
          New critical alert: {alert.name}
          {" · "}
          {alert.summary}
          {others}
        </span>
      ),
    };
  }
  if (!headline) return { look: "plain", icon: <ToneIcon tone="unknown" />, title: "Connecting", detail: null };
  return {
    look: headline.urgent ? "urgent" : "plain",
    icon: headline.tone === "up" ? <IconCheck className="toned" aria-hidden /> : <ToneIcon tone={headline.tone} />,
    title: headline.text,
    detail: headline.facts.map(({ tone, text }) => (
      <span key={text}>
        <ToneIcon tone={tone} /> {text}
      </span>
    )),
  };
}

function Clock({ caption }: { caption: string }): ReactElement {
  return (
    <div className={styles.clock}>
      <time>{useClock(formatClock)}</time>
      <p>
        {caption} · {useClock(formatDay)}
        {currentZone() === "utc" && " · UTC"}
      </p>
    </div>
  );
}

export function Banner(props: BannerProps): ReactElement {
  const { look, icon, title, detail } = contentOf(props);
  const tone = look === "new" ? "critical" : look === "lapse" ? "unknown" : (props.headline?.tone ?? "unknown");
  return (
    <header className={styles.banner} data-look={look} data-tone={tone}>
      <div className={styles.icon}>{icon}</div>
      <div className={styles.words}>
        <h1 aria-live="assertive">{title}</h1>
        <p>{detail}</p>
      </div>
      <Clock caption={props.caption} />
    </header>
  );
}
