import type { Reachability } from "@trunkwatch/api";
import type { Tone } from "../../ui/marks.tsx";

export const REACHABILITY: Record<Reachability, { label: string; tone: Tone }> = {
  unreachable: { label: "Unreachable", tone: "down" },
  pending: { label: "Not polled yet", tone: "unknown" },
  paused: { label: "Paused", tone: "locked" },
  reachable: { label: "Answering", tone: "up" },
};
