/** What a change can be about. Servers reload by these, and pages refetch. */
export const TOPICS = [
  "access",
  "alert-rules",
  "alert-states",
  "alerts",
  "audit",
  "availability",
  "channels",
  "events",
  "labels",
  "maintenance",
  "readings",
  "switches",
  "traps",
  "walls",
] as const;

export type Topic = (typeof TOPICS)[number];
