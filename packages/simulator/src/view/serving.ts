import type { Value } from "@trunkwatch/mib";
import type { Moment, Node } from "../model/types.ts";

/**
 * Works out one value; undefined leaves it out. `row` and `column` are the indexes of a vector or matrix element.
 * For a list, it gives all the entries.
 */
export type Read<Subject> = (subject: Subject, at: Moment, row: number, column: number) => Value | undefined;

/** By the attribute's name without its class. Whatever is not named here is served with a default. */
export type Attributes<Subject> = Record<string, Value | Read<Subject>>;

export interface Part<Subject> {
  /** Which subjects have this subcomponent; all, if left out. */
  only?: (subject: Subject, node: Node) => boolean;
  attributes?: Attributes<Subject>;
}

/** Declares how one type of model object (its subjects: trunks, ports and so on) is served as components. */
export interface Serving<Subject> {
  /** The classes that their names can have. */
  classes: readonly string[];
  subjects(node: Node): readonly Subject[];
  name(subject: Subject): string;
  exists?(subject: Subject, at: Moment): boolean;
  /** By what follows the component's name, such as `Vcd Tm` or `CA Cbr/0`. The component itself is "". */
  parts: Record<string, Part<Subject>>;
}

/** A serving's functions are only ever given its own subjects, so the view need not know their type. */
export function serve<Subject>(serving: Serving<Subject>): Serving<unknown> {
  return serving as Serving<unknown>;
}

/** For components that a node has one of. */
export function serveOne(name: string, parts: Record<string, Part<Node>>): Serving<unknown> {
  const only = parts[""]?.only ?? (() => true);
  const classes = [name.replace(/\/\S+/g, "")];
  return serve({ classes, subjects: (node) => (only(node, node) ? [node] : []), name: () => name, parts });
}
