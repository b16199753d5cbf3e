import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/fixtures.ts";

const PASSWORD = "correct horse battery";

// A name other than localhost over plain HTTP, as on a LAN: no Sec-Fetch-Site, and no clipboard API.
const onLan = (url) => url.replace("127.0.0.1", "noc.test");
test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, args: ["--host-resolver-rules=MAP noc.test 127.0.0.1"] }),
    { scope: "worker" },
  ],
});

test.describe.configure({ timeout: 540_000 });

const heading = (page) => page.getByRole("heading", { level: 1 });
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const fill = (scope, label, text) => scope.getByLabel(label, { exact: true }).fill(text);

async function signIn(page, name, password = PASSWORD) {
  await fill(page, "User name", name);
  await fill(page, "Password", password);
  await press(page, "Sign in");
}

/** Holds what is on show to axe in both themes, and to a phone's width. */
async function inspect(page) {
  const desktop = page.viewportSize();
  for (const [colorScheme, viewport] of [
    ["dark", { width: 390, height: 844 }],
    ["light", desktop],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize(viewport);
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    const { violations } = await new AxeBuilder({ page }).analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
  }
}

test("from the printed link to an admin, a second user, a token and the audit log", async ({ page, launch }) => {
  const server = await launch(["serve"]);
  const link = () => /"setupUrl":"(.*?)"/.exec(server.output)?.[1];
  await expect.poll(link).toBeDefined();
  await page.goto(onLan(server.url));
  await expect(heading(page)).toHaveText("This server has no admin yet");

  await page.goto(onLan(link()));
  await fill(page, "Password", PASSWORD);
  await fill(page, "Repeat it", "something else");
  await press(page, "Create and sign in");
  await expect(page.getByText("The two are not the same")).toBeVisible();
  await inspect(page);
  await fill(page, "Repeat it", PASSWORD);
  await press(page, "Create and sign in");

  await page.getByRole("link", { name: "Access", exact: true }).click();
  const dialog = page.getByRole("dialog");
  await press(page, "Edit admin");
  await dialog.getByLabel("Viewer").check();
  await press(dialog, "Save");
  await expect(dialog).toContainText("admin is the last admin");
  await press(dialog, "Cancel");
  await press(page, "Add a user");
  await fill(dialog, "User name", "night.shift");
  await dialog.getByLabel("Operator").check();
  await fill(dialog, "Password", PASSWORD);
  await inspect(page);
  await press(dialog, "Add");
  await expect(page.getByRole("row", { name: /night\.shift Operator Local Never/ })).toBeVisible();
  await inspect(page);

  await page.getByRole("link", { name: "API tokens" }).click();
  await press(page, "Create a token");
  await fill(dialog, "Name", "Prometheus");
  await press(dialog, "Create");
  await press(dialog, "Copy");
  await expect(dialog.getByRole("button", { name: "Copied" })).toBeVisible();
  const headers = { authorization: `Bearer ${await dialog.getByLabel("Token").inputValue()}` };
  const tokenStatus = async () => (await fetch(`${server.url}/api/v1/status`, { headers })).status;
  expect(await tokenStatus()).toBe(200);
  await inspect(page);
  await press(dialog, "Done");
  await press(page, "Revoke Prometheus");
  await press(dialog, "Revoke");
  await expect(page.getByText("No API tokens")).toBeVisible();
  expect(await tokenStatus()).toBe(401);

  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(page.getByRole("row", { name: /admin 127\.0\.0\.1 Revoke an API token: Prometheus/ })).toBeVisible();
  await inspect(page);

  await page.goto(onLan(link()));
  await expect(heading(page)).toHaveText("This server is set up already");
});

test("a viewer signs in where they were, changes password, and is put out when removed", async ({ page, launch }) => {
  const server = await launch(["serve"]);
  await server.api("POST", "/users", { name: "admin", role: "admin", password: PASSWORD });
  const { id } = await server.api("POST", "/users", { name: "guest", role: "viewer", password: PASSWORD });
  const address = `${onLan(server.url)}/trunks?q=west`;
  await page.goto(address);
  await signIn(page, "guest", "wrong");
  await expect(page.getByRole("alert")).toHaveText("The user name or the password is wrong");
  await inspect(page);
  await signIn(page, "guest");
  await expect(heading(page)).toHaveText("Trunks");
  await expect(page).toHaveURL(address);
  await expect(page.getByRole("link", { name: "Audit log" })).toHaveCount(0);

  await press(page, "Account of guest");
  await inspect(page);
  await page.getByRole("menuitem", { name: "Change password" }).click();
  await fill(page, "Current password", PASSWORD);
  for (const label of ["New password", "Repeat it"]) await fill(page, label, "another long one");
  await press(page, "Change");
  await expect(page.getByText("Your password is changed")).toBeVisible();
  await press(page, "Account of guest");
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(heading(page)).toHaveText("Sign in");

  await page.goto(`${onLan(server.url)}/sign-in?next=/settings/users`);
  await signIn(page, "guest", "another long one");
  await expect(page.getByText("This page needs the admin role")).toBeVisible();
  await server.api("PATCH", `/users/${id}`, { role: "admin" });
  await expect(heading(page)).toHaveText("Access");
  await server.api("DELETE", `/users/${id}`);
  await expect(heading(page)).toHaveText("Sign in");
});

test("a wall outlives its cookie and a restart, and stays a wall when its link is revoked", async ({
  page,
  launch,
}) => {
  const server = await launch(["serve"]);
  await server.api("POST", "/users", { name: "admin", role: "admin", password: PASSWORD });
  const wall = await server.api("POST", "/walls", { name: "West" });
  await page.goto(`${onLan(server.url)}/settings/displays`);
  await signIn(page, "admin");
  await press(page, "Create a link");
  const dialog = page.getByRole("dialog");
  await fill(dialog, "Name", "NOC left");
  await dialog.getByLabel("Opens").selectOption("West");
  await press(dialog, "Create");
  const link = await dialog.getByLabel("Link", { exact: true }).inputValue();
  await press(dialog, "Done");
  await expect(page.getByRole("row", { name: /NOC left West Never/ })).toBeVisible();
  await inspect(page);

  async function expectLive(name) {
    await server.api("PUT", `/walls/${wall.id}`, { name });
    await expect(page).toHaveTitle(`${name} · Trunkwatch`);
    await expect(page.getByText(/not signed in/i)).toHaveCount(0);
  }
  await page.context().clearCookies();
  await page.goto(link);
  await expectLive("Opened");
  await page.context().clearCookies();
  await expectLive("Without its cookie");
  await server.stop();
  await page.context().clearCookies();
  await server.start();
  await expectLive("Restarted");

  const [{ id }] = (await server.api("GET", "/display-links")).items;
  await server.api("DELETE", `/display-links/${id}`);
  await expect(page.getByText(/not signed in/i)).toBeVisible();
  await expect(page).toHaveURL(link);
  await page.goto(onLan((await server.api("POST", "/display-links", { name: "New", wallId: wall.id })).url));
  await expectLive("With a new link");
});
