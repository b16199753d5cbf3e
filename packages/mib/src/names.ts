import { arcsOf, readIndex, writeIndex } from "./indexes.ts";
import type { Attribute, Component, ComponentClass } from "./types.ts";

/** Its message says what is wrong with the name, in words for the person who typed it. */
export class ComponentNameError extends Error {}

function readName(componentClass: ComponentClass, arcs: readonly number[]): { name: string; end: number } | undefined {
  const above = componentClass.parent ? readName(componentClass.parent, arcs) : { name: "", end: 0 };
  if (!above) return undefined;
  let name = above.name === "" ? componentClass.word : `${above.name} ${componentClass.word}`;
  let { end } = above;
  let separator = "/";
  for (const part of componentClass.indexes) {
    const read = readIndex(part, arcs, end);
    if (!read) return undefined;
    if (!componentClass.single) name += separator + read.text;
    separator = ",";
    end = read.end;
  }
  return { name, end };
}

/**
 * The component of this class that an instance begins with, and the arcs left over. Given the instance of a vector
 * element or of a subcomponent, this finds the component that it belongs to.
 */
export function splitInstance(
  componentClass: ComponentClass,
  instance: string,
): { component: Component; rest: string } | undefined {
  const arcs = arcsOf(instance);
  const read = readName(componentClass, arcs);
  if (!read) return undefined;
  const own = read.end === arcs.length ? instance : arcs.slice(0, read.end).join(".");
  return { component: { class: componentClass, instance: own, name: read.name }, rest: instance.slice(own.length + 1) };
}

/** `AtmIf/31 Vcc/0.32 Tm`, or undefined if the arcs are not an instance of the class. */
export function componentName(componentClass: ComponentClass, instance: string): string | undefined {
  const arcs = arcsOf(instance);
  const read = readName(componentClass, arcs);
  return read?.end === arcs.length ? read.name : undefined;
}

/** Takes `EM/TORONTO TRK/10` apart. The node is undefined if the name does not begin with one. */
export function splitNode(name: string): { node: string | undefined; rest: string } {
  const match = /^\s*EM\/(\S+)/i.exec(name);
  return { node: match?.[1], rest: name.slice(match?.[0].length ?? 0).trim() };
}

/** The OID that a Link to this component holds. */
export function rowStatusOid(component: Component): string {
  return `${component.class.rowStatus.oid}.${component.instance}`;
}

export function classByWord(classes: readonly ComponentClass[], word: string): ComponentClass | undefined {
  const wanted = word.toLowerCase();
  return (
    classes.find((candidate) => candidate.word.toLowerCase() === wanted) ??
    classes.find((candidate) => candidate.longName.toLowerCase() === wanted)
  );
}

function expectation({ syntax }: Attribute): string {
  if (syntax.kind === "enum") return `one of ${[...syntax.labels.values()].join(", ")}`;
  if (syntax.kind === "hex") return "pairs of hex digits";
  if (syntax.kind === "text") return "Latin-1 text";
  return syntax.kind === "oid" ? "an OID" : "a whole number";
}

function instanceArcs({ single, word, indexes }: ComponentClass, text: string | undefined): string[] {
  if (single) {
    if (text !== undefined) throw new ComponentNameError(`There is only one ${word}: write it without "/${text}".`);
    return ["1"];
  }
  if (text === undefined) throw new ComponentNameError(`${word} needs an instance after a slash.`);
  const texts = text.split(",");
  if (texts.length !== indexes.length) {
    const parts = indexes.length === 1 ? "one part, without commas" : `${indexes.length} parts, separated by commas`;
    throw new ComponentNameError(`An instance of ${word} has ${parts}.`);
  }
  return indexes.map((part, position) => {
    const arcs = writeIndex(part, texts[position] ?? "");
    if (arcs !== undefined) return arcs;
    throw new ComponentNameError(`"${texts[position]}" is not an instance of ${word}: expected ${expectation(part)}.`);
  });
}

export function parseName(roots: readonly ComponentClass[], name: string): Component {
  let found: ComponentClass | undefined;
  const arcs: string[] = [];
  for (const [, word = "", text] of splitNode(name).rest.matchAll(/(?=\S)([^\s/]*)(?:\/(\S*))?/g)) {
    const choices = found?.children ?? roots;
    const next = classByWord(choices, word);
    if (!next) {
      const known = choices.length > 0 ? ` Known: ${choices.map((choice) => choice.word).join(", ")}.` : "";
      throw new ComponentNameError(`${found?.path ?? "A switch"} has no component "${word}".${known}`);
    }
    arcs.push(...instanceArcs(next, text));
    found = next;
  }
  if (!found) throw new ComponentNameError("The component name is empty.");
  const instance = arcs.join(".");
  const canonical = componentName(found, instance);
  if (canonical === undefined) throw new ComponentNameError(`An instance in "${name}" has the wrong length.`);
  return { class: found, instance, name: canonical };
}
