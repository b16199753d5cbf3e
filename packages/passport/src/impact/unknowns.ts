import type { TracedService } from "../services/types.ts";
import type { Placed } from "../trace/types.ts";

interface Findings {
  component: string | null;
  layers: readonly Placed[];
  trunks: readonly Placed<"trunk">[];
  /** For each known PORS connection, those of `trunks` that it crosses. */
  knownPaths: readonly (readonly Placed<"trunk">[])[];
  services: readonly { service: TracedService }[];
}

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

function unseenPaths({ trunks, knownPaths }: Findings): string[] {
  const crossed = knownPaths.flat();
  return trunks.flatMap((trunk) => {
    const unseen = (trunk.reading.pors?.usedChannels ?? 0) - crossed.filter((other) => other === trunk).length;
    if (unseen <= 0) return [];
    const paths = counted(unseen, "more PORS path", "more PORS paths");
    return [`${trunk.on.nodeName} ${trunk.reading.name} carries ${paths}, whose ends are not polled or not yet read.`];
  });
}

const MAX_TRUNKS_NAMED = 3;

/** What an impact list cannot show, or overstates, in sentences. */
export function unknownsOf(findings: Findings): string[] {
  const { component, layers, trunks, services } = findings;
  const unseen = unseenPaths(findings);
  const partial = services.filter(({ service }) => service.type === "circuit" && !service.complete).length;
  const isLine = layers[0]?.kind === "port";
  const groups = layers.filter(
    ({ kind }) => component && isLine && (kind === "imaGroup" || kind === "protectionGroup"),
  );
  return [
    ...groups.map(({ kind, reading }) =>
      kind === "imaGroup"
        ? `This is one link of ${reading.name}. What is listed stays up, on less bandwidth, while enough other links work.`
        : `This is one line of ${reading.name}. What is listed stays up while the other line works.`,
    ),
    ...(trunks.length > 0
      ? [
          "Frame Relay DLCIs routed by DPRS are not listed where they only cross a trunk: the switch does not say which trunk they take.",
        ]
      : []),
    ...(unseen.length > MAX_TRUNKS_NAMED
      ? [`${unseen.length} of the trunks carry more PORS paths, whose ends are not polled or not yet read.`]
      : unseen),
    ...(partial > 0
      ? [
          `${counted(partial, "circuit is", "circuits are")} not traced to both ends, so a label or a fault beyond the trace is not seen.`,
        ]
      : []),
  ];
}
