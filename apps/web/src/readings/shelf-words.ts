import type { Row } from "@trunkwatch/api";

export function provisioningState({ confirmRequired, provisioningCommitted }: Row<"shelf">): string | null {
  if (confirmRequired) return "unconfirmed";
  if (provisioningCommitted === null) return null;
  return provisioningCommitted ? "committed" : "not committed";
}

/** `CB02B` for `base_CB02B` and `trunks_CB02B`: an application's name ends in its release. */
export function releasesOf(software: readonly string[] | null): string | null {
  return [...new Set(software?.map((application) => application.replace(/^.*_/, "")))].join(", ") || null;
}
