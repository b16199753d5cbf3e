import { type BaseReading, type FieldInfo, HEALTHS, type Health, type KindInfo } from "../kinds/types.ts";
import { type Fields, links, section, type ValueField, type Values } from "./fields.ts";
import type { Row, Source } from "./row.ts";
import { fromRow } from "./sources.ts";

/** A reason for not being up. Falsy ones are skipped, so that a list of them can be written as conditions. */
export type Finding = readonly [health: Exclude<Health, "up">, reason: string] | false | null | undefined;

/** For a kind with several readings to a component. */
export interface Parts {
  numbers: Source<number[]>;
  name(row: Row): string;
  component(row: Row): string;
}

interface Declaration<F> extends Omit<KindInfo, "fields"> {
  /** The component classes that give its readings. */
  classes: readonly string[];
  parts?: Parts;
  fields: F;
  /** The components of the same switch that it rides on, nearest first. */
  dependsOn?: Source<string[]>;
  assess?(values: NoInfer<Values<F>>): Finding[];
}

export interface Kind<F = Fields> extends KindInfo {
  classes: readonly string[];
  parts?: Parts;
  declared: F & { dependsOn: ValueField<string[]> };
  assess?(values: Values<F>): Finding[];
}

export type ReadingFor<K> = K extends { declared: infer F } ? BaseReading & Values<F> : never;

const HEALTH: FieldInfo = {
  key: "health",
  type: "state",
  label: "Health",
  help: "Down, troubled, unknown, locked (out of service on purpose) or up.",
  section: "State",
  metric: true,
  states: HEALTHS,
};

function describeFields(fields: Fields, prefix = ""): FieldInfo[] {
  return Object.entries(fields).flatMap(([key, field]) =>
    "members" in field
      ? describeFields(field.members, `${key}.`)
      : [{ section: "General", ...field.info, key: prefix + key }],
  );
}

export function defineKind<F extends Fields>({ fields, dependsOn, ...rest }: Declaration<F>): Kind<F> {
  const help = "Components of this switch that it cannot work without.";
  const carriers = section("Related", { dependsOn: links(dependsOn ?? fromRow(() => []), "Runs on", help) });
  const declared = { ...fields, ...carriers };
  return { ...rest, declared, fields: [HEALTH, ...describeFields(declared)] };
}

const PRECEDENCE = ["unknown", "locked", "down", "troubled"] as const;

/** The first health that any finding has, with the reasons of the gravest findings first. */
export function judge(findings: readonly Finding[]): Pick<BaseReading, "health" | "reasons"> {
  if (!findings.some(Boolean)) return { health: "up", reasons: [] };
  const found = findings.flatMap((finding) => (finding ? [finding] : []));
  found.sort(([a], [b]) => PRECEDENCE.indexOf(a) - PRECEDENCE.indexOf(b));
  return { health: found[0]?.[0] ?? "up", reasons: [...new Set(found.map(([, reason]) => reason))] };
}

export function sinceOf(
  health: Health,
  now: string,
  previous?: Pick<BaseReading, "health" | "since" | "sinceKnown">,
): Pick<BaseReading, "since" | "sinceKnown"> {
  if (previous?.health === health) return { since: previous.since, sinceKnown: previous.sinceKnown };
  return { since: now, sinceKnown: previous !== undefined && previous.health !== "unknown" };
}
