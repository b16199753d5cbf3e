import { KIND_IDS, type KindId } from "@trunkwatch/passport/kinds";

/** Six colours, each solid and dotted. More lines than that cannot be told apart. */
export const MAX_PICKS = 12;

export interface Picked {
  kind: KindId;
  switchId: string;
  name: string;
}

/** `trunk:k3x9:Trk/10`. */
export function pickKey({ kind, switchId, name }: Picked): string {
  return `${kind}:${switchId}:${name.replace(/[%,]/g, encodeURIComponent)}`;
}

export function picksText(picks: readonly Picked[]): string {
  return picks.map(pickKey).join(",");
}

/** Reads `picksText`. `skipped` counts what is malformed or over the limit. */
export function readPicks(text = ""): { picks: Picked[]; skipped: number } {
  const keys = [...new Set(text.split(",").filter(Boolean))];
  const picks = keys
    .flatMap((key) => {
      const [, kindName, switchId, name] = /^(\w+):([^:]+):(.+)$/s.exec(key) ?? [];
      const kind = KIND_IDS.find((id) => id === kindName);
      return kind && switchId && name ? { kind, switchId, name: name.replace(/%(25|2C)/g, decodeURIComponent) } : [];
    })
    .slice(0, MAX_PICKS);
  return { picks, skipped: keys.length - picks.length };
}
