import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { type Family, neutralName, passportModule } from "@trunkwatch/mib";
import { CommandError } from "../../platform/runtime/errors.ts";

/** Nortel's text about objects and classes, from the operator's own MIB files. */
export interface Descriptions {
  /** By the name without `msc`. The other family's text stands in where this one's is missing. */
  of(family: Family, name: string): string | null;
}

export const NO_DESCRIPTIONS: Descriptions = { of: () => null };

/** Several times the largest Passport module. */
const MAX_FILE_BYTES = 16 * 1024 * 1024;

const OBJECT = /^[ \t]*(\w+)\s+OBJECT-TYPE\b[^"=]*"([^"]*)"/gm;
const CLASS = /^(\w+) OBJECT IDENTIFIER/;

/** Joins the lines of each paragraph or list item, and leaves out the list of bits, which the catalog has. */
function reflow(text: string): string {
  const paragraphs = text.replace(/Description of bits:[\s\S]*/, "").split(/\n\s*\n|\n(?= *- )/);
  return paragraphs
    .map((paragraph) =>
      paragraph
        .replace(/(?<=\w)- *\r?\n\s*/g, "-")
        .replace(/\s+/g, " ")
        .trim(),
    )
    .filter((paragraph) => paragraph !== "")
    .join("\n\n");
}

/** A class has no DESCRIPTION clause: its text is the comment above it, under a heading of console names. */
function* classComments(source: string): Generator<[string, string]> {
  let comment: string[] = [];
  for (const line of source.split("\n")) {
    const name = CLASS.exec(line)?.[1];
    const prose = comment.findIndex((text) => /\s[a-z]/.test(text));
    if (name && prose >= 0) yield [name, comment.slice(prose).join("\n")];
    if (line.startsWith("--")) comment.push(line.slice(2));
    else if (line.trim() !== "") comment = [];
  }
}

/**
 * Reads the Passport modules in a folder and its subfolders. This does not compile them, so any release and any subset
 * will do, with or without the modules that they import.
 */
export async function loadDescriptions(folder: string): Promise<Descriptions> {
  const paths = await readdir(folder, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    throw new CommandError(`Cannot read the MIB folder ${folder} (${error.code})`);
  });
  const texts: Record<Family, Map<string, string>> = { magellan: new Map(), carrier: new Map() };
  for (const path of paths.sort().map((name) => join(folder, name))) {
    const file = await stat(path).catch(() => undefined);
    if (!file?.isFile() || file.size > MAX_FILE_BYTES) continue;
    const source = await readFile(path, "latin1");
    const family = passportModule(source)?.family;
    if (!family) continue;
    const objects = [...source.matchAll(OBJECT)].map(([, name = "", text = ""]) => [name, text] as const);
    for (const [name, text] of [...objects, ...classComments(source)]) texts[family].set(neutralName(name), text);
  }
  if (texts.magellan.size + texts.carrier.size === 0) {
    throw new Error(
      `${folder} holds no Passport MIB modules (Nortel-Magellan-Passport-* or Nortel-MsCarrier-MscPassport-*)`,
    );
  }
  return {
    of(family, name) {
      const text = texts[family].get(name) ?? texts.carrier.get(name) ?? texts.magellan.get(name);
      return text === undefined ? null : reflow(text);
    },
  };
}
