import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from "node:crypto";

const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const FORMAT = "v1:";

/** A value that logs and JSON cannot show by accident. */
export class Secret<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  reveal(): T {
    return this.#value;
  }

  toJSON(): string {
    return "[secret]";
  }
}

/** Encrypts what is stored, with AES-256-GCM. */
export class Vault {
  readonly #encryptionKey: Buffer;
  readonly #fingerprintKey: Buffer;

  constructor(key: Buffer) {
    this.#encryptionKey = Buffer.from(hkdfSync("sha256", key, "", "encryption", 32));
    this.#fingerprintKey = Buffer.from(hkdfSync("sha256", key, "", "fingerprint", 32));
  }

  seal(value: unknown): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv("aes-256-gcm", this.#encryptionKey, nonce);
    const body = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return FORMAT + Buffer.concat([nonce, cipher.getAuthTag(), body]).toString("base64");
  }

  /** Throws if it was sealed with another key. */
  open<T>(sealed: string): Secret<T> {
    const bytes = Buffer.from(sealed.slice(FORMAT.length), "base64");
    const decipher = createDecipheriv("aes-256-gcm", this.#encryptionKey, bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const text = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]);
    return new Secret<T>(JSON.parse(text.toString()));
  }

  /** Equal for equal values, and useless for guessing them without the key. */
  fingerprint(value: unknown): string {
    return createHmac("sha256", this.#fingerprintKey).update(JSON.stringify(value)).digest("hex");
  }
}
