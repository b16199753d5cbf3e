import type { LinkProps } from "@tanstack/react-router";

/** Without a name, the top of the switch's tree. */
export function inspectorLink(switchId: string, name?: string): LinkProps {
  return { to: "/switches/$switchId/inspector", params: { switchId }, search: { name } };
}

/** `AtmIf/31 Vcc/0.32 Tm` has `AtmIf/31` and `AtmIf/31 Vcc/0.32` above it. */
export function ancestorsOf(name: string): string[] {
  const words = name.split(" ");
  return words.slice(1).map((_, position) => words.slice(0, position + 1).join(" "));
}

export function lastWord(name: string): string {
  return name.slice(name.lastIndexOf(" ") + 1);
}
