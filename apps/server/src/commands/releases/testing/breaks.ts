const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];
const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];

/** A union as its members, with `null` as one of them. */
function variantsOf(schema) {
  const { anyOf, oneOf, nullable, ...rest } = schema;
  const members = (anyOf ?? oneOf)?.flatMap(variantsOf) ?? [rest.type].flat().map((type) => ({ ...rest, type }));
  return nullable ? [...members, { type: "null" }] : members;
}

const valuesOf = (schema) => schema.enum ?? ("const" in schema ? [schema.const] : undefined);

function requestBreaks(old, now, at) {
  const lost = valuesOf(now) && (valuesOf(old) ?? ["any value"]).filter((value) => !valuesOf(now).includes(value));
  return [
    ...(lost ?? []).map((value) => `${at} no longer takes ${value}`),
    ...UPPER_LIMITS.filter((limit) => now[limit] < (old[limit] ?? Infinity)).map(
      (limit) => `${at} has a lower ${limit}`,
    ),
    ...LOWER_LIMITS.filter((limit) => now[limit] > (old[limit] ?? -Infinity)).map(
      (limit) => `${at} has a higher ${limit}`,
    ),
    ...["pattern", "format"]
      .filter((key) => now[key] && now[key] !== old[key])
      .map((key) => `${at} has another ${key}`),
    ...(now.required ?? []).filter((key) => !old.required?.includes(key)).map((key) => `${at}.${key} is now required`),
  ];
}

function replyBreaks(old, now, at) {
  const lost = valuesOf(now) && valuesOf(old)?.filter((value) => !valuesOf(now).includes(value));
  return [
    ...(lost ?? []).map((value) => `${at} is never ${value} any more`),
    ...(old.required ?? []).filter((key) => !now.required?.includes(key)).map((key) => `${at}.${key} may be absent`),
  ];
}

function variantBreaks(old, now, at, direction) {
  const isWider = !now.type || (direction === "request" && old.type === "integer" && now.type === "number");
  if (old.type !== now.type && !isWider) return [`${at} is no longer ${old.type}`];
  const members = Object.entries(old.properties ?? {}).flatMap(([key, member]) =>
    now.properties?.[key]
      ? schemaBreaks(member, now.properties[key], `${at}.${key}`, direction)
      : `${at}.${key} is gone`,
  );
  const contents = ["items", "additionalProperties"].flatMap((key) =>
    typeof old[key] === "object" && typeof now[key] === "object"
      ? schemaBreaks(old[key], now[key], `${at}[]`, direction)
      : [],
  );
  return [...(direction === "request" ? requestBreaks : replyBreaks)(old, now, at), ...members, ...contents];
}

/** What a program written for `old` can no longer send, or no longer gets. New fields and enum values break nothing. */
function schemaBreaks(old, now, at, direction) {
  const [before, after] = [variantsOf(old), variantsOf(now)];
  const isNullable = (variants) => variants.some(({ type }) => type === "null");
  const newNull = direction === "reply" && isNullable(after) && !isNullable(before) ? [`${at} may be null`] : [];
  const kept = direction === "reply" ? before.filter(({ type }) => type !== "null") : before;
  const closest = kept.flatMap((variant) =>
    after.map((other) => variantBreaks(variant, other, at, direction)).reduce((a, b) => (b.length < a.length ? b : a)),
  );
  return [...newNull, ...closest];
}

function contentBreaks(old = {}, now = {}, at, direction) {
  return Object.entries(old).flatMap(([type, { schema = {} }]) =>
    now[type] ? schemaBreaks(schema, now[type].schema ?? {}, at, direction) : `${at} is no longer ${type}`,
  );
}

/** In a query string, a list of one value is written as that value. */
const onTheWire = (schema) => (schema.type === "array" ? { anyOf: [schema, schema.items] } : schema);

function parametersOf({ parameters = [] }) {
  return {
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, onTheWire(schema)])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
}

export function apiBreaks(old, now) {
  return Object.entries(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, before]) => {
      const [at, after] = [`${method} ${path}`, now.paths[path]?.[method]];
      if (!after) return `${at} is gone`;
      const replies = Object.entries(before.responses).flatMap(([status, { content }]) =>
        after.responses[status]
          ? contentBreaks(content, after.responses[status].content, `${at} reply`, "reply")
          : `${at} no longer answers ${status}`,
      );
      return [
        ...schemaBreaks(parametersOf(before), parametersOf(after), `${at} parameters`, "request"),
        ...contentBreaks(before.requestBody?.content, after.requestBody?.content, `${at} body`, "request"),
        ...(after.requestBody?.required && !before.requestBody?.required ? [`${at} now needs a body`] : []),
        ...replies,
      ];
    }),
  );
}
