import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OIDC_SETTINGS, startOidcProvider } from "../apps/server/src/features/access/testing/oidc-provider.ts";
import { groupDn, passwordOf, startSlapd } from "../apps/server/src/features/access/testing/slapd.ts";
import { freePort } from "../apps/server/src/testing/postgres.ts";
import { expect, test } from "./support/fixtures.ts";

const PASSWORD = "correct horse battery";
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
async function fill(scope, values) {
  for (const [label, text] of Object.entries(values)) await scope.getByLabel(label, { exact: true }).fill(text);
}

let folder: string;
let stops = [];
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "trunkwatch-proxy-"));
  stops = [];
});
test.afterEach(async () => {
  for (const stop of stops) await stop();
  rmSync(folder, { recursive: true, force: true });
});

/** Debian's nginx with the manual's own example. Outside the prefix it has nothing. */
async function startNginx(port: number, upstream: string) {
  const manual = readFileSync(new URL("../docs/access.md", import.meta.url), "utf8");
  const location = /```nginx\n(.*?)```/s.exec(manual)[1].replace("http://127.0.0.1:8080", upstream);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${folder};`);
  const server = `server { listen 127.0.0.1:${port}; location / { return 404; } ${location} }`;
  const http = `http { access_log off; ${temporary.join(" ")} ${server} }`;
  const config = join(folder, "nginx.conf");
  writeFileSync(config, `daemon off; master_process off; pid ${folder}/pid; events {} ${http}`);
  const child = spawn("/usr/sbin/nginx", ["-e", "stderr", "-c", config], { stdio: "inherit" });
  const exited = once(child, "exit");
  stops.push(() => child.kill() && exited);
  const status = async () => (await fetch(`http://127.0.0.1:${port}/trunkwatch/healthz`).catch(() => null))?.status;
  await expect.poll(status).toBe(200);
}

test("under a prefix behind nginx: the first admin, every page, and directory sign-in", async ({ page, launch }) => {
  const port = await freePort();
  // Another site than the provider's 127.0.0.1, so that the cookies' SameSite counts.
  const base = `http://localhost:${port}/trunkwatch`;
  const server = await launch(["serve", "--public-url", `${base}/`, "--trust-proxy", "127.0.0.1"]);
  await startNginx(port, server.url);
  const slapd = await startSlapd(folder);
  const people = { p1: { preferred_username: "sso.user", groups: ["noc"] }, p2: { preferred_username: "sales" } };
  const provider = await startOidcProvider(`${base}/api/v1/auth/oidc/callback`, people);
  stops.push(slapd.stop, provider.stop);
  const strays = [];
  page.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http://localhost") && !url.startsWith(base)) strays.push(url);
  });

  const link = () => /"setupUrl":"(.*?)"/.exec(server.output)?.[1];
  await expect.poll(link).toContain(`${base}/setup#`);
  await page.goto(link());
  await fill(page, { Password: PASSWORD, "Repeat it": PASSWORD });
  await press(page, "Create and sign in");
  const links = page.getByRole("navigation").first().getByRole("link");
  await expect(links.first()).toBeVisible();
  for (const href of await links.evaluateAll((all) => all.map((one) => one.href))) {
    await page.goto(href);
    await expect(page.getByRole("heading").first()).toBeVisible();
    const inner = await page.locator("a[href^='/']").evaluateAll((all) => all.map((one) => one.href));
    strays.push(...inner.filter((url) => !url.startsWith(base)));
  }

  await page.goto(`${base}/settings/directories`);
  const [ldap, oidc] = ["LDAP or Active Directory", "OpenID Connect"].map((name) => page.getByRole("region", { name }));
  const dialog = page.getByRole("dialog");
  await press(ldap, "Set up");
  await fill(dialog, {
    "Server URL": slapd.settings.url,
    "Bind DN": slapd.settings.bindDn,
    "Bind password": slapd.settings.bindPassword,
    "Base DN": slapd.settings.baseDn,
    "Operator groups": groupDn("none"),
    "CA certificate": slapd.settings.caCertificate,
  });
  await press(dialog, "Check and save");
  await expect(dialog).toContainText("does not exist");
  await fill(dialog, { "Operator groups": groupDn("noc") });
  await press(dialog, "Check and save");
  await fill(ldap, { "Try a user name": "day" });
  await press(ldap, "Look up");
  await expect(ldap).toContainText("Can sign in as operator");

  // The stream passes the proxy: a change made elsewhere shows without a reload.
  await server.api("PUT", "/directories/oidc", { ...OIDC_SETTINGS, issuer: provider.issuer });
  await expect(oidc).toContainText(provider.issuer);
  await press(oidc, "Edit");
  await fill(dialog, { "Provider's name": "NOC SSO" });
  await press(dialog, "Check and save");
  await expect(oidc).toContainText("NOC SSO");

  await press(page, "Account of admin");
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL(`${base}/`);
  await fill(page, { "User name": "day", Password: passwordOf("day") });
  await press(page, "Sign in");
  await expect(page.getByRole("button", { name: "Account of day" })).toBeVisible();

  async function signInAtProvider(who) {
    await page.context().clearCookies();
    await page.goto(`${base}/alerts`);
    await page.getByRole("link", { name: "Sign in with NOC SSO" }).click();
    await page.locator("[name=who]").fill(who);
    await page.keyboard.press("Enter");
  }
  await signInAtProvider("p2");
  await expect(page.getByRole("alert")).toContainText("in no group that has a role");
  await signInAtProvider("p1");
  await expect(page.getByRole("button", { name: "Account of sso.user" })).toBeVisible();
  await expect(page).toHaveURL(`${base}/alerts`);

  const { url } = await server.api("POST", "/display-links", { name: "NOC" });
  await page.context().clearCookies();
  await page.goto(url);
  await expect.poll(async () => (await page.context().cookies(url))[0]?.path).toBe("/trunkwatch");
  expect(strays).toEqual([]);

  await page.goto(`${server.url}/sign-in`);
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await expect(page).toHaveURL(`${server.url}/trunkwatch/sign-in`);
});
