import type { KindId } from "@trunkwatch/passport/kinds";

const NAME_PATTERNS: readonly [RegExp, KindId][] = [
  [/^trk\/\d+$/i, "trunk"],
  [/^atmif\/\d+$/i, "atmInterface"],
  [/ pool \d+$/i, "cacPool"],
  [/^(atmif\/\d+( vpt\/\d+)? (vcc|vpc|vpt)|fr(uni|nni|atm)\/\d+ dlci)\/[\d.]+$/i, "circuit"],
  [/^atmif\/\d+( vpt\/\d+)? (uni|iisp|pnni)$/i, "signalling"],
  [/^fr(uni|nni|atm|dte)\/\d+$/i, "frameRelayInterface"],
  [/^shelf card\/\d+$/i, "card"],
  [/ frf5epg\/\d+$/i, "frf5Group"],
  [/ frf5epg\/\d+ ep\/\d+$/i, "frf5EndPoint"],
];

/** The reading whose page tells most about a component: `Trk/10` for `Trk/10 Atm`. Null if it is not polled. */
export function readingFor(component: string): { kind: KindId; name: string } | null {
  for (const name of [component, component.replace(/(\/\S+)( [^\s/]+)+$/, "$1")]) {
    const kind = NAME_PATTERNS.find(([pattern]) => pattern.test(name))?.[1];
    if (kind) return { kind, name };
  }
  return null;
}
