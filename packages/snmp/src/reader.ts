import { Link } from "./link.ts";
import { ProblemList } from "./problems.ts";
import { Batcher } from "./read/batcher.ts";
import { readColumns } from "./read/columns.ts";
import type { ReadContext } from "./read/context.ts";
import { readValues } from "./read/values.ts";
import { walk } from "./read/walk.ts";
import { NetSnmpSession } from "./session/net-snmp.ts";
import type { AgentReader, OpenReader, Problem } from "./types.ts";

const NONE_FORBIDDEN: readonly string[] = [];
const MAX_ROWS = 200_000;
const MAX_READ_MS = 300_000;

export const openReader: OpenReader = (target, options = {}): AgentReader => {
  const { forbidden = NONE_FORBIDDEN, maxRows = MAX_ROWS, maxReadMs = MAX_READ_MS, signal } = options;
  const session = new NetSnmpSession(target);
  const link = new Link(session, target, options);
  const reported = new Set<string>();
  let values = 0;
  let turn: Promise<unknown> = Promise.resolve();

  function close(): void {
    signal?.removeEventListener("abort", close);
    session.close();
  }
  if (signal?.aborted) close();
  else signal?.addEventListener("abort", close);

  /** Ignored datagrams are reported with the first call that meets them. */
  function noteIgnored(problems: ProblemList): void {
    const { damaged, otherAddress } = session.traffic;
    const causes = [
      ...(damaged > 0 ? [{ code: "badDatagram" } as const] : []),
      ...(otherAddress ? [{ code: "otherAddress", detail: otherAddress } as const] : []),
    ];
    for (const cause of causes.filter(({ code }) => !reported.has(code))) {
      reported.add(cause.code);
      problems.add(cause);
    }
  }

  /** Calls take turns, so that one request is in flight however the reader is used. */
  function run<T>(
    read: (context: ReadContext) => Promise<T>,
    count: (result: T) => number,
  ): Promise<T & { problems: Problem[] }> {
    const finished = turn.then(async () => {
      const problems = new ProblemList();
      const result = await read({
        batcher: new Batcher(link, maxReadMs),
        problems,
        forbidden,
        maxRows,
        now: options.now,
      });
      values += count(result);
      noteIgnored(problems);
      return { ...result, problems: problems.list() };
    });
    turn = finished;
    return finished;
  }

  return {
    get: (oids) =>
      run(
        (context) => readValues(context, oids),
        (result) => result.values.size,
      ),
    readColumns: (columns, memory = {}, repeat = {}) =>
      run(
        (context) => readColumns(context, columns, memory, repeat),
        (result) => result.values,
      ),
    walk: (prefix, walkOptions = {}) =>
      run(
        (context) => walk(context, prefix, walkOptions),
        (result) => result.varbinds.length,
      ),
    profile: () => link.profile(),
    stats: () => ({ requests: session.traffic.sent, timeouts: session.traffic.timeouts, values }),
    close,
  };
};
