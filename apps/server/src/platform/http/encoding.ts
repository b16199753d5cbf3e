import type { IncomingHttpHeaders } from "node:http";

export function acceptsGzip(headers: IncomingHttpHeaders): boolean {
  return /\bgzip\b(?!;\s*q=0(\.0*)?(,|$))/.test(String(headers["accept-encoding"]));
}
