import { SWITCH_DEFAULTS, type Switch, switchInputSchema, switchPatchSchema } from "@trunkwatch/api";

/** As the inputs hold them: text, and a number input that may be empty. */
export interface FormValues {
  host: string;
  port: number | string;
  version: string;
  community: string;
  user: Record<"name" | "authProtocol" | "authKey" | "privProtocol" | "privKey" | "context", string>;
  trapCommunity: string;
  clearTrapCommunity: boolean;
  name: string;
  tags: string[];
  pollSeconds: number | string;
  timeoutMs: number | string;
  retries: number | string;
  acceptOtherReplyAddress: boolean;
}

export function initialValues(stored: Switch | undefined, name = ""): FormValues {
  const { port, version, pollSeconds, timeoutMs, retries, acceptOtherReplyAddress } = stored ?? SWITCH_DEFAULTS;
  return {
    ...{ port, version, pollSeconds, timeoutMs, retries, acceptOtherReplyAddress },
    host: stored?.host ?? "",
    name: stored?.givenName ?? name,
    tags: stored?.tags ?? [],
    community: "",
    trapCommunity: "",
    clearTrapCommunity: false,
    user: { name: "", authProtocol: "", authKey: "", privProtocol: "", privKey: "", context: "" },
  };
}

/** Stored credentials never go to another address, and a community is of no use to version 3. */
export function needsCredentials(values: FormValues, stored: Switch | undefined): boolean {
  if (!stored) return true;
  const moved = values.host.trim().toLowerCase() !== stored.host || values.port !== stored.port;
  return moved || (values.version === "3") !== (stored.version === "3");
}

/** The request's body. A credential left empty is left out, so that a stored one stays. */
export function toBody(values: FormValues, stored: Switch | undefined): Record<string, unknown> {
  const { community, user, trapCommunity, clearTrapCommunity, name, ...settings } = values;
  const typed = Object.entries(user).filter(([, value]) => value !== "");
  const required = needsCredentials(values, stored);
  const credentials =
    values.version === "3"
      ? (required || typed.length > 0) && { user: { name: "", ...Object.fromEntries(typed) } }
      : (required || community !== "") && { community };
  return {
    ...settings,
    ...credentials,
    name: name.trim() || null,
    ...(clearTrapCommunity ? { trapCommunity: null } : trapCommunity && { trapCommunity }),
  };
}

/** By the server's own rules, so that nothing passes here and fails there. */
export function fieldErrors(values: FormValues, stored: Switch | undefined): Record<string, string> {
  const { error } = (stored ? switchPatchSchema : switchInputSchema).safeParse(toBody(values, stored));
  const issues = error?.issues.toReversed() ?? [];
  return Object.fromEntries(issues.map(({ path, message }) => [path[0] === "tags" ? "tags" : path.join("."), message]));
}
