import { expect, test } from "vitest";
import { scratchFolder } from "../../testing/server.ts";
import { openPostgres } from "../db/postgres/pool.ts";
import { isUnavailable } from "./errors.ts";

test("a database that is away is recognized, on a port or on a socket", async () => {
  for (const url of ["postgres://127.0.0.1:9/x", `postgres:///x?host=${scratchFolder()}`]) {
    const db = openPostgres(url);
    await expect(db.selectFrom("settings").selectAll().execute(), url).rejects.toSatisfy(isUnavailable);
    await db.destroy();
  }
});

test("a name that no longer resolves is the database being away, and a missing file is not", () => {
  expect(isUnavailable(Object.assign(new Error(), { code: "ENOTFOUND", syscall: "getaddrinfo" }))).toBe(true);
  expect(isUnavailable(Object.assign(new Error(), { code: "ENOENT", syscall: "open" }))).toBe(false);
});
