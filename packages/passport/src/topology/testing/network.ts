import type { PolledSwitch } from "../types.ts";

const BASE = {
  health: "up",
  reasons: [],
  since: "2026-03-01T00:00:00.000Z",
  sinceKnown: true,
  stale: false,
  readAt: "2026-03-01T12:00:00.000Z",
};

/** `far` is `NODE Trk/n`, only the node where it is merely expected, or null. */
export function trunk(name: string, far: string | null, more = {}) {
  const [remoteNode = null, remoteComponent = null] = far?.split(" ") ?? [];
  const remoteSource = remoteComponent ? "reported" : remoteNode && "expected";
  const unread = { speedBps: null, roundTripDelayMs: null, pors: null, atmConnection: null };
  return { ...BASE, ...unread, name, remoteNode, remoteComponent, remoteSource, ...more };
}

export function pnni(portId: number, remoteNodeId: string | null, remotePortId: number | null, more = {}) {
  return {
    ...BASE,
    name: `AtmIf/${portId} Pnni`,
    interface: `AtmIf/${portId}`,
    pnni: { portId, remoteNodeId, remotePortId, helloState: "twoWayInside", cbrWeight: 5040 },
    ...more,
  };
}

export function atmInterface(name: string, more = {}) {
  return { ...BASE, name, ...more };
}

export function polled(name: string, trunks: object[] = [], more = {}) {
  const none = { signalling: [], pnniNodes: [], atmInterfaces: [] };
  return { switchId: `id-${name}`, name, nodeName: name, trunks, ...none, ...more } as PolledSwitch;
}
