import type { Problem } from "./types.ts";

// Messages are written here, never taken from net-snmp, whose own can contain the community.
const MESSAGES = {
  timeout:
    "No answer. Check the address, the port, the credentials, and that the switch accepts SNMP from this server.",
  wentSilent: "The switch stopped answering partway through.",
  otherAddress:
    "Replies came from another address and were ignored. If it belongs to this switch, allow replies from other addresses.",
  badDatagram: "Damaged or truncated replies arrived and were ignored.",
  unknownHost: "The host name could not be resolved.",
  network: "The request could not be sent.",
  badTarget: "The connection settings are incomplete.",
  badOid: "An OID is not valid.",
  unknownUser: "The switch does not know this SNMPv3 user.",
  wrongAuthKey: "The switch rejected the authentication key or protocol.",
  wrongPrivKey: "Decryption failed. Check the privacy key and protocol, and the authentication protocol.",
  wrongSecurityLevel: "This SNMPv3 user needs another security level. Check which keys it has on the switch.",
  v3Ignored:
    "The switch speaks SNMPv3 but ignores these requests. Check the user, its keys and protocols, and the context.",
  v3Refused: "The switch refused the SNMPv3 request. Check the user and the context.",
  desUnavailable: "DES needs Node's legacy provider. Set NODE_OPTIONS=--openssl-legacy-provider, or use AES.",
  accessDenied: "The switch denied access. Check what these credentials may read.",
  cancelled: "The read was cancelled.",
  tooSlow: "The switch answers so slowly that the read ran out of time.",
  agentError: "The switch answered with an error for some values.",
  tooBig: "Some values do not fit in the switch's largest message.",
  unanswered: "The switch never answers when asked for some values, though it answers for others.",
  badReply: "The switch's replies for some values did not match what was asked.",
  oidLoop: "The switch repeats rows or sends them out of order, so the end of a table could not be reached.",
  endlessTable: "A table does not end, so its rows were not used.",
  unreadableValue: "Some values arrived empty or in an unknown type.",
} as const;

export type ProblemCode = keyof typeof MESSAGES;

export interface Cause {
  code: ProblemCode;
  /** Shown in brackets. Never a credential. */
  detail?: string;
}

/** Gathers what went wrong in one read: one problem for each cause, with all the columns that it cost. */
export class ProblemList {
  readonly #causes = new Map<ProblemCode, { detail: string | undefined; columns: Set<string> }>();

  add({ code, detail }: Cause, column?: string): void {
    const entry = this.#causes.get(code) ?? { detail, columns: new Set() };
    this.#causes.set(code, entry);
    if (column) entry.columns.add(column);
  }

  list(): Problem[] {
    return Array.from(this.#causes, ([code, { detail, columns }]) => ({
      code,
      message: detail ? MESSAGES[code].replace(/\.(?= |$)/, () => ` (${detail}).`) : MESSAGES[code],
      ...(columns.size > 0 && { columns: [...columns] }),
    }));
  }
}
