/** Such as `/trunkwatch`, behind a proxy that puts the server under a path. The server writes it into the page. */
export const BASE_PATH: string = globalThis.document?.querySelector("html")?.dataset.basePath ?? "";

/** For an address that goes past the router, which adds the prefix itself. */
export function withBasePath(path: string): string {
  return BASE_PATH + path;
}

/** The page's path as the router knows it. */
export function currentPath(): string {
  return window.location.pathname.slice(BASE_PATH.length) || "/";
}

export function signInUrl(): string {
  return withBasePath(`/sign-in?next=${encodeURIComponent(currentPath() + window.location.search)}`);
}

/** The server also answers without the prefix, but the router knows the pages only with it. */
export function moveUnderBasePath(): void {
  const { pathname, search, hash } = window.location;
  if (!`${pathname}/`.startsWith(`${BASE_PATH}/`))
    history.replaceState(null, "", withBasePath(pathname + search + hash));
}
