import { DISCOVERY_DEFAULTS, type DiscoverySummary, discoveryInputSchema } from "@trunkwatch/api/discovery";
import type { NumberText } from "../../ui/NumberField.tsx";

export interface FormValues extends Record<keyof typeof DISCOVERY_DEFAULTS, NumberText> {
  addresses: string;
  namePattern: string;
  communities: string[];
}

/** Starts from the last discovery, since the next one is often the same with another community. */
export function initialValues(latest: DiscoverySummary | undefined): FormValues {
  return {
    ...DISCOVERY_DEFAULTS,
    addresses: latest?.addresses.join("\n") ?? "",
    namePattern: latest?.namePattern ?? "",
    port: latest?.port ?? DISCOVERY_DEFAULTS.port,
    communities: [""],
  };
}

/** Spaces separate entries too, except around the sign of a range or a subnet. */
function entriesOf(text: string): string[] {
  return text
    .replace(/[^\S\n]*([/–-])[^\S\n]*/g, "$1")
    .split(/[\s,;]+/)
    .filter(Boolean);
}

export function toBody({ addresses, namePattern, communities, ...numbers }: FormValues): object {
  return {
    ...Object.fromEntries(Object.entries(numbers).filter(([, value]) => value !== "")),
    addresses: entriesOf(addresses),
    namePattern: namePattern.trim() || null,
    communities: communities.filter(Boolean),
  };
}

/** A fault in one address or community is shown at its field. */
export function fieldErrors(values: FormValues): Record<string, string> {
  const issues = discoveryInputSchema.safeParse(toBody(values)).error?.issues ?? [];
  return Object.fromEntries(issues.map(({ path, message }) => [path[0], message]));
}
