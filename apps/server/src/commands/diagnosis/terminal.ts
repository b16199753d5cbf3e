import { SECOND } from "../../platform/runtime/clock.ts";

export interface Terminal {
  print(line?: string): void;
  /** May be called at any rate. */
  progress(line: string): void;
}

const CLEAR_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL_MS = { screen: 100, log: 10 * SECOND };

/** Text from a switch must not reach the terminal as escape sequences. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}

/** Progress goes to standard error: one line that rewrites itself on a screen, a line now and then in a log. */
export function standardTerminal(stdout = process.stdout, stderr = process.stderr): Terminal {
  let shownAt = -Infinity;
  return {
    print(line = "") {
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
      stdout.write(`${printable(line)}\n`);
    },
    progress(line) {
      if (performance.now() - shownAt < PROGRESS_INTERVAL_MS[stderr.isTTY ? "screen" : "log"]) return;
      shownAt = performance.now();
      stderr.write(stderr.isTTY ? `${CLEAR_LINE}${printable(line)}` : `${printable(line)}\n`);
    },
  };
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function printList(terminal: Terminal, heading: string, lines: readonly string[]): void {
  if (lines.length === 0) return;
  terminal.print();
  terminal.print(heading);
  for (const line of lines) terminal.print(`  ${line}`);
}
