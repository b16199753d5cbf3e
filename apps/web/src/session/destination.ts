/** Where the path `next` leads under `base`, unless that is outside it. */
export function destination(next: string | undefined, base: string): string {
  const url = next?.startsWith("/") ? new URL(base + next).href : "";
  return url.startsWith(`${base}/`) ? url : `${base}/`;
}
