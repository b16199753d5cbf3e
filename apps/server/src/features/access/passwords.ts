import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { Semaphore } from "async-mutex";
import { COST, type Cost } from "./password-cost.ts";

const SALT_BYTES = 16;
const HASH_BYTES = 32;

/** Node has four worker threads, and host name look-ups and file reads need some. */
const workers = new Semaphore(2);

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  // Keyboards differ in how they compose an accented letter.
  const text = password.normalize("NFKC");
  return workers.runExclusive(
    () =>
      new Promise<Buffer>((resolve, reject) =>
        scrypt(text, salt, HASH_BYTES, options, (error, hash) => (error ? reject(error) : resolve(hash))),
      ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const hash = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), hash.toString("base64")].join("$");
}

/** Takes as long without a stored hash as with one, so that the time does not tell which users exist. */
export async function verifyPassword(password: string, stored: string | undefined): Promise<boolean> {
  if (stored === undefined) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt = "", hash = ""] = stored.split("$");
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return timingSafeEqual(await derive(password, Buffer.from(salt, "base64"), cost), Buffer.from(hash, "base64"));
}
