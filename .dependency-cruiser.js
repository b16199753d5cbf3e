const SERVER = "^apps/server/src/";
const WEB = "^apps/web/src/";

/** Each folder may import only those that come after it. */
function inOrder(name, root, folders) {
  return folders.slice(1).map((folder, above) => ({
    name,
    from: { path: `${root}${folder}` },
    to: { path: `${root}(${folders.slice(0, above + 1).join("|")})` },
  }));
}

const rules = [
  { name: "no-cycle", from: {}, to: { circular: true } },
  { name: "resolves", from: {}, to: { couldNotResolve: true, path: "^(\\.|@trunkwatch/)" } },
  ...inOrder("server-layers", SERVER, ["commands/", "features/", "network/", "platform/"]),
  ...inOrder("network-layers", `${SERVER}network/`, [
    "retention/",
    "events/",
    "history/",
    "services.ts",
    "polling/",
    "snapshots/",
    "labels/",
    "switches/",
  ]),
  ...inOrder("platform-layers", `${SERVER}platform/`, ["http/", "db/", "settings.ts", "runtime/"]),
  ...inOrder("package-layers", "^", ["apps/", "packages/api/", "packages/passport/", "packages/mib/"]),
  {
    name: "feature-through-its-index",
    from: { path: `${SERVER}(features/[^/]+|commands)/` },
    to: { path: `${SERVER}features/`, pathNot: [`${SERVER}$1/`, `${SERVER}features/[^/]+/index\\.ts$`] },
  },
  {
    name: "alerts-know-neither-traps-nor-notifications",
    from: { path: `${SERVER}features/alerts/`, pathNot: "/alerts/(index\\.ts|traps/|notify/)" },
    to: { path: `${SERVER}features/alerts/(traps|notify)/` },
  },
  {
    name: "audit-knows-no-accounts",
    from: { path: `${SERVER}features/access/audit/` },
    to: { path: `${SERVER}features/access/[^/]+$` },
  },
  {
    name: "shared-parts-know-no-page",
    from: { path: WEB, pathNot: `${WEB}(main\\.tsx|routing/router\\.ts|pages/)` },
    to: { path: `${WEB}pages/` },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    parser: "tsc",
    tsPreCompilationDeps: true,
    includeOnly: "^(apps|packages)/[^/]+/src/|^\\.|^@trunkwatch/",
    exclude: "\\.test\\.tsx?$|/testing/",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import"] },
  },
};
