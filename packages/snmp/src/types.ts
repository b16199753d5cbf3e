/** A value as it arrived on the wire. OIDs are dotted decimal without a leading dot. */
export type SnmpValue =
  | { type: "integer" | "gauge" | "counter32" | "timeTicks"; value: number }
  | { type: "counter64"; value: bigint }
  | { type: "octets"; value: Uint8Array }
  | { type: "oid" | "ipAddress"; value: string };

export interface Varbind {
  oid: string;
  value: SnmpValue;
}

export type SnmpVersion = "1" | "2c" | "3";

export interface UsmUser {
  name: string;
  authProtocol?: "md5" | "sha" | "sha224" | "sha256" | "sha384" | "sha512";
  authKey?: string;
  privProtocol?: "des" | "aes" | "aes256b" | "aes256r";
  privKey?: string;
  context?: string;
}

export interface SnmpTarget {
  host: string;
  port: number;
  version: SnmpVersion | "auto";
  community?: string;
  user?: UsmUser;
  timeoutMs: number;
  retries: number;
  /** Multi-homed agents may answer from another address than the one asked. */
  acceptOtherReplyAddress: boolean;
}

/** What a reader has learned about an agent. Plain JSON, so that it can be stored between polls. */
export interface AgentProfile {
  version?: SnmpVersion;
  bulk?: boolean;
  /** The largest message believed to get through. */
  messageBytes?: number;
  /** The most varbinds that one reply carried in the last read. */
  batchSize?: number;
  /** While a limit is in force: how many more readers keep to it before one tries whether it still holds. */
  recheckIn?: number;
}

export interface Problem {
  /** Stable and machine-readable, such as `timeout`. */
  code: string;
  /** Plain words for an operator. Never holds a credential. */
  message: string;
  /** The columns left incomplete, if any. */
  columns?: string[];
}

export type ReadStatus = "complete" | "partial" | "failed";

export interface NumberedRows {
  readonly count: number;
  /** The columns of one read that have the same instances have the same list. */
  readonly list: number;
  instances(): readonly string[];
  value(row: number): SnmpValue;
}

export interface Column {
  /** True when the rows are all that the agent has. A column that the agent lacks is complete and empty. */
  complete: boolean;
  /** By instance: the arcs after the column's OID. In OID order. */
  rows: Map<string, SnmpValue>;
  /** How long after the read began its rows arrived, on average. Only from a reader that was given `now`. */
  lagMs?: number;
  /** Set where it has the instances that it had at the last read. */
  sameRows?: boolean;
  /** The same rows by number, which is cheaper than `rows`. */
  numbered?: NumberedRows;
  /** Set where their values are the same too. */
  sameValues?: boolean;
}

/** Which instances a read found, so that the next one can fill its datagrams. Plain JSON, opaque to callers. */
export type RowMemory = Record<string, unknown>;

/** The rows and values of a read, kept in memory. Opaque to callers. */
export type ReadCache = object;

export interface ColumnsRead {
  status: ReadStatus;
  columns: Map<string, Column>;
  memory: RowMemory;
  /** Makes the next read of the same list of columns cheap. That read uses it up, and with it these `columns`. */
  known?: ReadCache | undefined;
  problems: Problem[];
}

/** Columns that need not be read this time, where their values are known. */
export interface Postponement {
  columns: ReadonlySet<string>;
  /** They are read after all if one of these has changed, or if a row has come or gone anywhere. */
  unlessChanged: ReadonlySet<string>;
}

export interface RepeatOptions {
  /** From the read that gave `memory`. */
  known?: ReadCache | undefined;
  postponed?: Postponement | undefined;
}

export interface ValuesRead {
  status: ReadStatus;
  /** Instances that the agent lacks are left out and do not make the read partial. */
  values: Map<string, SnmpValue>;
  problems: Problem[];
}

export interface WalkRead {
  status: ReadStatus;
  varbinds: Varbind[];
  /** True when the walk stopped at its limit. */
  more: boolean;
  problems: Problem[];
}

export interface ReaderStats {
  /** Datagrams sent, retries included. */
  requests: number;
  timeouts: number;
  values: number;
}

export interface WalkOptions {
  /** A full OID: the walk returns only what follows it. */
  after?: string;
  limit?: number;
  /** Called after each reply, with the number of values so far. */
  onProgress?: (values: number) => void;
}

/**
 * No method rejects: whatever went wrong is in the result's status and problems. A complete read may have problems
 * too, which cost it nothing. A reader serves one poll: once its agent has gone silent, every call fails at once.
 */
export interface AgentReader {
  get(oids: readonly string[]): Promise<ValuesRead>;
  readColumns(columns: readonly string[], memory?: RowMemory, options?: RepeatOptions): Promise<ColumnsRead>;
  walk(prefix: string, options?: WalkOptions): Promise<WalkRead>;
  profile(): AgentProfile;
  stats(): ReaderStats;
  close(): void;
}

export interface ReaderOptions {
  profile?: AgentProfile;
  /** Wraps each request, so that several readers can take turns at one agent. */
  gate?: <T>(request: () => Promise<T>) => Promise<T>;
  /** Subtrees never asked for; a value that arrives from one is dropped. */
  forbidden?: readonly string[];
  signal?: AbortSignal;
  /** A clock in milliseconds that does not step, to time the columns by. */
  now?: () => number;
  /** A column with more rows counts as endless. Default 200,000. */
  maxRows?: number;
  /** One call gives up after this long. Default 5 minutes. */
  maxReadMs?: number;
}

export type OpenReader = (target: SnmpTarget, options?: ReaderOptions) => AgentReader;
