import { type FieldInfo, KINDS, type KindId } from "@trunkwatch/passport/kinds";

export function chartableFields(kind: KindId): FieldInfo[] {
  return KINDS[kind].fields.filter(({ type, metric }) => metric && type === "number");
}

/** One metric for each kind. A kind with none in `chosenIds` follows the others where it can, so that they share an axis. */
export function chooseMetrics(kinds: readonly KindId[], chosenIds: readonly string[]): Map<KindId, FieldInfo> {
  const metrics = new Map<KindId, FieldInfo>();
  for (const kind of kinds) {
    const field = chartableFields(kind).find(({ key }) => chosenIds.includes(`${kind}.${key}`));
    if (field) metrics.set(kind, field);
  }
  for (const kind of kinds.filter((one) => !metrics.has(one))) {
    const [lead] = metrics.values();
    const fields = chartableFields(kind);
    const alike = fields.filter(({ unit }) => unit === (lead ? lead.unit : "%"));
    const field =
      alike.find(({ key }) => key === lead?.key) ??
      alike.find(({ key }) => /utilizationPercent$/i.test(key)) ??
      alike[0] ??
      fields[0];
    if (field) metrics.set(kind, field);
  }
  return metrics;
}
