import type { Cause, ProblemCode } from "../problems.ts";
import type { Outcome } from "./types.ts";

// net-snmp tells these apart only by their text.
const FATAL_MESSAGES: [RegExp, ProblemCode][] = [
  [/^Unknown User Name/i, "unknownUser"],
  [/^(Wrong Digest|Authentication digest)/i, "wrongAuthKey"],
  [/^(Decryption Error|Failed to decrypt)/i, "wrongPrivKey"],
  [/^Unsupported Security Level/i, "wrongSecurityLevel"],
  [/^(Unknown Engine ID|Not In Time Window|Unexpected Report|Message with engineBoots)/i, "v3Refused"],
  [/^AuthorizationError/, "accessDenied"],
  [/digital envelope routines::unsupported/, "desUnavailable"],
];

/** The system's own code, such as ENETUNREACH, is the only part of an error that is safe to show. */
export function networkCause(error: unknown): Cause {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  return { code: "network", ...(typeof code === "string" && { detail: code }) };
}

export function outcomeOfError(error: Error): Outcome {
  const code = FATAL_MESSAGES.find(([pattern]) => pattern.test(error.message))?.[1];
  if (code) return { kind: "fatal", cause: { code } };
  if (error.name === "ResponseInvalidError") return { kind: "malformed" };
  if (error.name !== "RequestFailedError") return { kind: "fatal", cause: networkCause(error) };
  // The error-index survives only as the OID in `NoSuchName: 1.3.6...`.
  const [name = "", blamed] = error.message.split(": ");
  if (name === "TooBig") return { kind: "tooBig" };
  const status = /^(General|\d)/.test(name) ? "genErr" : name.replace(/^./, (first) => first.toLowerCase());
  return { kind: "error", status, blamed };
}
