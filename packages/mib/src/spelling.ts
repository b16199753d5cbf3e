import type { Family } from "./types.ts";

export function neutralName(mibName: string): string {
  return mibName.replace(/^msc([A-Z])/, (_, first: string) => first.toLowerCase());
}

export function mibName(family: Family, name: string): string {
  return family === "carrier" ? `msc${capitalized(name)}` : name;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
