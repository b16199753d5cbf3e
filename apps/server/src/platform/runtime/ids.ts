import { randomBytes } from "node:crypto";

/** Made here, not by the database, so that ids survive a move from one database to another. */
export function newId(): string {
  return randomBytes(8).toString("hex");
}
