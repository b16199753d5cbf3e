import { catalogOf, FAMILIES, type Family, isUnder, MODELS, modelOf, SYSTEM } from "@trunkwatch/mib";
import type { AgentReader, Problem, SnmpValue } from "@trunkwatch/snmp";

export interface Identity {
  family: Family;
  /** Null for a model later than the MIBs. */
  model: string | null;
  nodeName: string;
  sysObjectId: string | null;
  description: string | null;
}

export type Identification =
  | { status: "passport"; identity: Identity; uptimeTicks: number | null; problems: Problem[] }
  | { status: "unreachable" | "notPassport" | "viewTooNarrow"; problems: Problem[] };

type Values = ReadonlyMap<string, SnmpValue>;

const SYSTEM_VALUES = [SYSTEM.sysDescr, SYSTEM.sysObjectID, SYSTEM.sysUpTime];

const nodeNameOid = (family: Family): string => `${catalogOf(family).attribute("modNodeName")?.oid}.1`;

function textAt(values: Values, oid: string): string | null {
  const raw = values.get(oid);
  if (raw?.type !== "octets") return null;
  return Buffer.from(raw.value).toString("latin1").replaceAll("\0", "").trim() || null;
}

function objectIdIn(values: Values): string | null {
  const raw = values.get(SYSTEM.sysObjectID);
  return raw?.type === "oid" ? raw.value : null;
}

function found(family: Family, values: Values, problems: Problem[]): Identification | undefined {
  const nodeName = textAt(values, nodeNameOid(family));
  if (nodeName === null) return undefined;
  const sysObjectId = objectIdIn(values);
  const uptime = values.get(SYSTEM.sysUpTime)?.value;
  const model = modelOf(sysObjectId ?? "")?.model ?? null;
  const identity = { family, model, nodeName, sysObjectId, description: textAt(values, SYSTEM.sysDescr) };
  return { status: "passport", identity, uptimeTicks: typeof uptime === "number" ? uptime >>> 0 : null, problems };
}

/** Later models are numbered beside the known ones. */
const productsOf = (sysObjectId: string): string => sysObjectId.slice(0, sysObjectId.lastIndexOf("."));

function refusal(values: Values, problems: Problem[]): Identification {
  const sysObjectId = objectIdIn(values);
  const model = modelOf(sysObjectId ?? "")?.model;
  if (sysObjectId !== null && !MODELS.some(({ sysObjectID }) => isUnder(sysObjectId, productsOf(sysObjectID)))) {
    const description = textAt(values, SYSTEM.sysDescr)?.slice(0, 120) ?? sysObjectId;
    const message = `An agent answers, but it has no Passport components. It calls itself "${description}".`;
    return { status: "notPassport", problems: [...problems, { code: "notPassport", message }] };
  }
  const who = model ? `A ${model}` : "An agent";
  const message = `${who} answers, but shows no components. Give these credentials a view of Nortel's enterprise MIBs.`;
  return { status: "viewTooNarrow", problems: [...problems, { code: "viewTooNarrow", message }] };
}

/** Finds out what answers. It takes one request while `knownFamily` still holds. */
export async function identify(reader: AgentReader, knownFamily?: Family | null): Promise<Identification> {
  const first = await reader.get(knownFamily ? [...SYSTEM_VALUES, nodeNameOid(knownFamily)] : SYSTEM_VALUES);
  if (first.status === "failed") return { status: "unreachable", problems: first.problems };
  const values = new Map(first.values);
  const problems = [...first.problems];
  const unchanged = knownFamily && found(knownFamily, values, problems);
  if (unchanged) return unchanged;

  // The node's name under a family's root settles it; sysObjectID only says which root to try first.
  const likely = modelOf(objectIdIn(values) ?? "")?.family;
  const families = FAMILIES.toSorted((a, b) => Number(b === likely) - Number(a === likely));
  let answeredAll = first.status === "complete";
  for (const family of families.filter((candidate) => candidate !== knownFamily)) {
    const probe = await reader.get([nodeNameOid(family)]);
    problems.push(...probe.problems);
    const identified = found(family, new Map([...values, ...probe.values]), problems);
    if (identified) return identified;
    answeredAll &&= probe.status === "complete";
  }
  return answeredAll ? refusal(values, problems) : { status: "unreachable", problems };
}
