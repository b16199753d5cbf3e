const MORE = 128;

/** Writes unsigned varints up to 2^53, beyond the reach of JavaScript's 32-bit shifts. */
export class ByteWriter {
  #bytes = Buffer.allocUnsafe(256);
  #length = 0;

  uint(value: number): void {
    this.#reserve(8);
    let rest = value;
    while (rest >= MORE) {
      // The low bits survive the conversion to 32 bits.
      this.#bytes[this.#length++] = (rest & 0x7f) | MORE;
      rest = Math.floor(rest / MORE);
    }
    this.#bytes[this.#length++] = rest;
  }

  /** Writes the length first. */
  section(bytes: Uint8Array): void {
    this.uint(bytes.length);
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Empties the writer. The bytes are valid until it is written to again. */
  take(): Buffer {
    const written = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return written;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.#length + count));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }
}

export class ByteReader {
  readonly #bytes: Buffer;
  #position = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#position >= this.#bytes.length;
  }

  uint(): number {
    let value = 0;
    for (let weight = 1; ; weight *= MORE) {
      const byte = this.#bytes[this.#position++];
      if (byte === undefined) throw new Error("Stored data ends too soon");
      if (byte < MORE) return value + byte * weight;
      value += (byte - MORE) * weight;
    }
  }

  text(): string {
    const length = this.uint();
    this.#position += length;
    return this.#bytes.toString("utf8", this.#position - length, this.#position);
  }

  skip(count: number): void {
    this.#position += count;
  }
}

/** Interleaves signs, so that small steps either way make small numbers. */
export function zigzag(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value;
}

export function unzigzag(value: number): number {
  return (value & 1) === 0 ? value / 2 : -(value + 1) / 2;
}
