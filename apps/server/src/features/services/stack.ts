import type { LayerStack } from "@trunkwatch/api/stack";
import { findAmong, lineage, type Placed } from "@trunkwatch/passport";
import type { ServiceMap } from "@trunkwatch/passport/services";
import {
  brokenLayers,
  farTopOf,
  type Layer,
  levelOf,
  linesBetween,
  STACKED_KINDS,
  stackUnder,
  ticketText,
  topOver,
} from "@trunkwatch/passport/stack";
import { isStale, type Outlook, switchNameOf } from "./describe.ts";

/** The layers at both ends of whatever a component is part of, and the lines between them. */
export function describeStack({ directory }: ServiceMap, outlook: Outlook, switchId: string, name: string): LayerStack {
  const on = directory.get(switchId);
  const [subject] = on ? lineage(name).flatMap((part) => findAmong(on, STACKED_KINDS, part) ?? []) : [];
  if (!subject) return { ends: [], lines: [] };
  const near = stackUnder(topOver(subject));
  const farTop = farTopOf(directory, near);
  const far = farTop ? stackUnder(topOver(farTop)) : [];
  const stale = (layer: Placed): boolean => isStale(outlook, layer);
  const broken = brokenLayers([near, far].map((stack) => stack.filter((layer) => !stale(layer))));
  const describeLayer = (layer: Layer): LayerStack["ends"][number]["layers"][number] => {
    const { name, health, reasons } = layer.reading;
    return {
      level: levelOf(layer),
      kind: layer.kind,
      name,
      health,
      reasons,
      stale: stale(layer),
      broken: broken.includes(layer),
    };
  };
  return {
    ends: [near, far].flatMap((stack) => {
      const id = stack[0]?.on.switchId;
      return id ? { switchId: id, switchName: switchNameOf(outlook, id), layers: stack.map(describeLayer) } : [];
    }),
    lines: linesBetween({ network: directory, isStale: stale }, near, far).map((line) => ({
      ports: [line.near, line.far].flatMap((port) => (port ? `${port.on.nodeName} ${port.reading.name}` : [])),
      ...line.diagnosis,
      stale: stale(line.near),
      ticket: ticketText(line, stale),
    })),
  };
}
