interface Build {
  version: string;
  id: string;
}

/** Put in by scripts/build.ts; absent when the source runs directly. */
declare const TRUNKWATCH_BUILD: Build | undefined;

export const BUILD: Build =
  typeof TRUNKWATCH_BUILD === "undefined" ? { version: "0.0.0", id: "source" } : TRUNKWATCH_BUILD;
