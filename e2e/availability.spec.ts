import { expect, test } from "./support/fixtures.ts";

const CUSTOMER = "Tundra Weather";

test.use({ colorScheme: "dark" });

test("an outage reaches the lists and a customer's report, which exports, prints and is scheduled", async ({
  page,
  watched,
}) => {
  const { server, network } = watched;
  const [{ switchId, name }] = (await server.api("GET", "/trunks?q=regina&filter=remoteNode=WINNIPEG")).items;
  const [service] = (await server.api("GET", `/services?switchId=${switchId}&kind=porsConnection`)).items;
  await server.api("PUT", "/labels", { switchId, component: service.name, label: `${CUSTOMER} <radar>` });
  const poll = () => server.api("POST", `/switches/${switchId}/poll`);
  await poll();
  for (const change of ["fail", "restore"]) {
    for (const id of ["WINNIPEG-REGINA", "CALGARY-REGINA"]) network[change](id);
    await poll();
  }

  await page.goto(`${server.url}/services`);
  await page.getByRole("link", { name: "Availability" }).click();
  const rowOf = (table, text) => page.getByRole("table", { name: table }).getByRole("row").filter({ hasText: text });
  await expect(rowOf("Availability", `REGINA ${name}`)).toContainText(/\d\.\d{3}%.*(29|30) d/);
  await page.getByRole("link", { name: "Outages" }).click();
  await expect(rowOf("Outages", `REGINA ${name}`)).toContainText("LOS");
  await expect(rowOf("Outages", `REGINA ${name}`)).not.toContainText("Not restored");

  const destination = {
    type: "email",
    host: "127.0.0.1",
    port: 2525,
    security: "none",
    from: "noc@example.com",
    to: ["duty@example.com"],
  };
  await server.api("POST", "/channels", { name: "NOC mail", enabled: false, destination });
  await page.getByRole("link", { name: "Monthly report" }).click();
  await page.getByRole("button", { name: "Show this month so far" }).click();
  await expect(rowOf("Summary", "Trunk ends")).toBeVisible();
  await page.getByLabel("Customer").fill(CUSTOMER);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    new RegExp(`^Availability, \\w+ \\d{4}: ${CUSTOMER}$`),
  );
  await expect(rowOf("Outages", `${CUSTOMER} <radar>`)).toContainText(/PORS path down|No route/);
  await expect(rowOf("Summary", "Trunk ends")).toHaveCount(0);

  // A download would not carry the test's token.
  const file = await page
    .getByRole("link", { name: "Outages CSV" })
    .evaluate(async ({ href }) => (await fetch(href)).text());
  const lines = file.trim().split("\n");
  expect(lines).toEqual([expect.stringContaining("Down (s)"), expect.stringContaining(`${CUSTOMER} <radar>`)]);

  await page.getByRole("button", { name: "Schedule this report" }).click();
  await page.getByRole("dialog").getByRole("combobox", { name: "To", exact: true }).fill("sla@example.com");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(rowOf("Report schedules", CUSTOMER)).toContainText("sla@example.com");

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("table", { name: "Report schedules" })).toBeHidden();
  await expect(page.getByRole("button", { name: "Print" })).toBeHidden();
  const ink = await rowOf("Summary", "Services")
    .getByRole("cell")
    .first()
    .evaluate((cell) => getComputedStyle(cell).color);
  expect(Math.max(...ink.match(/\d+/g).map(Number))).toBeLessThan(100);
});
