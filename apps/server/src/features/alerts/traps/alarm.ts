import type { Alarm } from "@trunkwatch/api/alerts";
import { alarmTrapAt, catalogOf, splitNode } from "@trunkwatch/mib";
import type { Trap } from "./decode.ts";

/** What one alarm trap says. */
export interface AlarmReport extends Omit<Alarm, "repeats"> {
  /** The node's own name, if the trap gives it. */
  node: string | undefined;
  component: string;
}

const LONGEST_NAME = 200;
/** The MIB's limit. */
const LONGEST_COMMENT = 750;

/** Undefined for a trap that is no Passport alarm. What is missing or of the wrong type counts as not said. */
export function readAlarm({ trapOid, varbinds }: Trap): AlarmReport | undefined {
  const kind = alarmTrapAt(trapOid);
  if (!kind) return undefined;
  const catalog = catalogOf(kind.family);
  const texts = new Map<string, string>();
  let pointedAt: string | undefined;
  for (const { oid, value } of varbinds) {
    const attribute = catalog.locate(oid)?.attribute;
    const decoded = attribute && catalog.decode(attribute, value);
    if (attribute?.name === "componentRowPointer" && value.type === "oid")
      pointedAt = catalog.componentAt(value.value)?.name;
    else if (attribute && typeof decoded === "string")
      texts.set(attribute.name, decoded.replace(/\p{Cc}+/gu, " ").trim());
  }
  const text = (name: string, longest = LONGEST_NAME): string | null => texts.get(name)?.slice(0, longest) || null;

  const { node, rest } = splitNode(text("componentName") ?? "");
  const listed = (["set", "clear", "message"] as const).find((status) => status === text("activeListStatus"));
  return {
    node,
    component:
      (pointedAt ?? catalog.findComponent(rest)?.name ?? rest).slice(0, LONGEST_NAME).replace(/\p{Cc}/gu, " ") ||
      "Node",
    status: listed ?? (kind.trap === "cleared" ? "clear" : "set"),
    severity: text("severity") ?? kind.trap,
    type: text("alarmType"),
    cause: text("probableCause"),
    faultCode: text("ntpIndex"),
    comment: text("commentData", LONGEST_COMMENT),
    switchTime: text("eventTime"),
  };
}
