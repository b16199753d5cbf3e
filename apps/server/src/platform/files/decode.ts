import { isUtf8 } from "node:buffer";
import { HttpError } from "../http/errors.ts";

const USUAL_CODE_PAGE = "windows-1252";
/** By their first bytes. */
const OTHER_FORMATS = {
  "504b0304": "a workbook or a zip archive",
  d0cf11e0: "an Excel workbook",
  "1f8b": "compressed",
  fffe0000: "in UTF-32",
  "0000feff": "in UTF-32",
};

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return "utf-16le";
  if (mark === "feff") return "utf-16be";
  const start = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return "utf-16le";
  return zerosAt(0) > start.length / 4 ? "utf-16be" : undefined;
}

function decodeAs(encoding: string, bytes: Buffer, advice: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    const cause =
      error instanceof RangeError ? `There is no encoding ${encoding}` : `The file is not valid ${encoding}`;
    throw new HttpError(400, `${cause}. ${advice}`);
  }
}

/** A UTF-8 file with a few bytes of a code page pasted in would be garbled under either. */
function refuseMixed(bytes: Buffer): void {
  const text = bytes.toString("utf8");
  const countOf = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  if (countOf(/[\u0080-\ufffc]+/g) < countOf(/\ufffd+/g)) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  throw new HttpError(400, `The file is UTF-8, but line ${line} has a character in another encoding. Type it again.`);
}

export interface Decoded {
  text: string;
  /** Such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding: string;
  /** Set where nothing said what the encoding is. */
  warning?: string;
}

export interface DecodeOptions {
  /** Counts only for a file that is not Unicode, since clients declare a charset without looking. */
  codePage?: string;
  /** The format to recommend, as the user's own program calls it. */
  saveAs?: string;
}

/** The text of any file that a user brings. A refusal is an `HttpError`, whose message suits the terminal too. */
export function decode(bytes: Buffer, { codePage, saveAs = "UTF-8 text" }: DecodeOptions = {}): Decoded {
  const advice = `Save it as ${saveAs}, and try again.`;
  const start = bytes.toString("hex", 0, 4);
  const format = Object.entries(OTHER_FORMATS).find(([signature]) => start.startsWith(signature))?.[1];
  if (format) throw new HttpError(400, `The file is ${format}. ${advice}`);

  const unicode = utf16Order(bytes) ?? (isUtf8(bytes) || start.startsWith("efbbbf") ? "utf-8" : undefined);
  const known = unicode ?? (/^utf-?8$/i.test(codePage ?? "") ? undefined : codePage);
  if (!known) refuseMixed(bytes);
  const text = decodeAs(known ?? USUAL_CODE_PAGE, bytes, advice);
  if (known) return { text, encoding: known };
  return {
    text,
    encoding: USUAL_CODE_PAGE,
    warning: `The file was read as Windows-1252. If names look wrong, save it as ${saveAs}.`,
  };
}
