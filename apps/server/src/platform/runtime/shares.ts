/** Divides standing work, such as polling switches, among the servers that share a database. */
export interface Shares {
  /** Whether the work on this id falls to this server. */
  has(id: string): boolean;
  /** Calls back whenever this server has taken on more. */
  onGain(listener: () => void): void;
  /** Begins to claim a fair part. */
  join(): void;
}

export const ONLY_SERVER: Shares = { has: () => true, onGain() {}, join() {} };
