import { EVERYTHING } from "@trunkwatch/api/alert-scope";
import { SEVERITIES } from "@trunkwatch/api/alerts";
import { type Channel, channelInputSchema } from "@trunkwatch/api/channels";
import type { NumberText } from "../../../ui/NumberField.tsx";
import { choiceOf, formErrors, type ScopeChoice } from "../scope-choice.ts";
import {
  CHANNEL_KINDS,
  type ChannelKind,
  type DestinationValues,
  destinationOf,
  destinationValues,
  kindOf,
} from "./destination-values.ts";

export interface ChannelValues {
  name: string;
  kind: ChannelKind;
  enabled: boolean;
  destination: DestinationValues;
  severities: string[];
  scope: ScopeChoice;
  groupSeconds: NumberText;
  reminderMinutes: NumberText;
  escalateAfterMinutes: NumberText;
}

export function initialValues(stored: Channel | undefined): ChannelValues {
  return {
    name: stored?.name ?? "",
    kind: stored ? kindOf(stored.destination) : "json",
    enabled: stored?.enabled ?? true,
    destination: destinationValues(stored?.destination),
    severities: stored?.severities ?? [...SEVERITIES],
    scope: choiceOf(stored?.scope ?? EVERYTHING),
    groupSeconds: stored?.groupSeconds ?? 10,
    reminderMinutes: stored?.reminderMinutes ?? "",
    escalateAfterMinutes: stored?.escalateAfterMinutes ?? "",
  };
}

export function toBody(values: ChannelValues): unknown {
  const { name, kind, enabled, severities, scope, groupSeconds, reminderMinutes, escalateAfterMinutes } = values;
  return {
    name: name.trim() || CHANNEL_KINDS[kind],
    enabled,
    destination: destinationOf(kind, values.destination),
    severities,
    scope: scope.scope,
    groupSeconds,
    reminderMinutes: reminderMinutes === "" ? null : reminderMinutes,
    escalateAfterMinutes: escalateAfterMinutes === "" ? null : escalateAfterMinutes,
  };
}

export function channelErrors(values: ChannelValues): Record<string, string> {
  return formErrors(channelInputSchema, toBody(values), values.scope);
}
