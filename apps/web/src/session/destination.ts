/** Where `next` leads, unless that is another site. */
export function destination(next: string | undefined, origin: string): string {
  try {
    const url = new URL(next ?? "/", origin);
    return url.href.startsWith(`${origin}/`) ? url.href : origin;
  } catch {
    return origin;
  }
}
