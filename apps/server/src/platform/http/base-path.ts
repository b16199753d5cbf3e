import type { FastifyRequest } from "fastify";
import type { Settings } from "../settings.ts";

type Published = Pick<Settings, "publicUrl">;

/** The path of `--public-url`, such as `/trunkwatch`. Empty at the root. */
export function basePathOf({ publicUrl }: Published): string {
  return publicUrl ? new URL(publicUrl).pathname.replace(/\/+$/, "") : "";
}

/** A proxy may pass the prefix on or strip it, and scripts may reach the server directly. */
export function withoutBasePath(url: string, basePath: string): string {
  if (!basePath || !url.startsWith(basePath)) return url;
  const rest = url.slice(basePath.length);
  if (rest.startsWith("/")) return rest;
  return rest === "" || rest.startsWith("?") ? `/${rest}` : url;
}

/** Where the caller's browser finds the pages, with no slash at the end. */
export function baseUrlFor({ headers, protocol, host }: FastifyRequest, { publicUrl }: Published): string {
  return publicUrl ?? headers.origin ?? `${protocol}://${host}`;
}
