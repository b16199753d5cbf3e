import type { KindId } from "@trunkwatch/passport/kinds";

const PORT = String.raw`lp/\d+ (?:ds3/\d+ ds1|ds1|e1|ds3|e3|jt2|sonet|sdh|v35|x21|hssi)/\d+`;

/** Where a pattern has a group, that is the reading's name: a channel is shown on its port's page. */
const NAME_PATTERNS: readonly [RegExp, KindId][] = [
  [/^trk\/\d+$/i, "trunk"],
  [/^atmif\/\d+$/i, "atmInterface"],
  [/ pool \d+$/i, "cacPool"],
  [/^(?:atmif\/\d+(?: vpt\/\d+)? (?:vcc|vpc|vpt)|fr(?:uni|nni|atm)\/\d+ dlci)\/[\d.]+$/i, "circuit"],
  [/^atmif\/\d+(?: vpt\/\d+)? (?:uni|iisp|pnni)$/i, "signalling"],
  [/^fr(?:uni|nni|atm|dte)\/\d+$/i, "frameRelayInterface"],
  [/^shelf card\/\d+$/i, "card"],
  [/ frf5epg\/\d+$/i, "frf5Group"],
  [/ frf5epg\/\d+ ep\/\d+$/i, "frf5EndPoint"],
  [/^(lp\/\d+(?: ds3\/\d+)? ima\/\d+)(?: lk\/\d+)?$/i, "imaGroup"],
  [new RegExp(String.raw`^(${PORT})(?: (?:chan|path)/\d+)?$`, "i"), "port"],
  [/^aps\/\d+$/i, "protectionGroup"],
  [/^shelf$/i, "shelf"],
  [/^(?:vs|btds|htds)\/\d+$| dprsmcsepg\/\d+ ep\/\d+$/i, "porsConnection"],
];

/** The reading whose page tells most about a component: `Trk/10` for `Trk/10 Atm`. Null if it is not polled. */
export function readingFor(component: string): { kind: KindId; name: string } | null {
  for (const name of [component, component.replace(/(\/\S+)( [^\s/]+)+$/, "$1")]) {
    for (const [pattern, kind] of NAME_PATTERNS) {
      const match = pattern.exec(name);
      if (match) return { kind, name: match[1] ?? name };
    }
  }
  return null;
}
