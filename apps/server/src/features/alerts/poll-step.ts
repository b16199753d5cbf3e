import type { PollOutcome, PollStep } from "../../network/polling/outcome.ts";
import type { Services } from "../../network/services.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { serviceCatalog } from "../services/index.ts";
import { AlertChanges, REGROUP } from "./changes.ts";
import { evaluatePoll } from "./evaluate.ts";
import { isLive } from "./machine.ts";
import { namedServicesOn } from "./named-services.ts";
import { RuleSet } from "./rules/in-force.ts";
import { loadRules } from "./rules/store.ts";
import { type AlertData, liveAlerts } from "./store.ts";

/** Bounds the delay if another server dies between a commit and its message. */
const TRUSTED_MS = 15 * MINUTE;

/** What the database held for a switch at a poll that changed nothing. */
interface Remembered {
  rules: RuleSet;
  alerts: readonly AlertData[];
  at: number;
}

/** Checks the alarms among a switch's live alerts against a poll. */
type AlarmCheck = (outcome: PollOutcome, live: readonly AlertData[], changes: AlertChanges) => void;

/**
 * Checks each poll against the rules and the open alarms. Memory only decides that a poll changes nothing, which then
 * costs no query. Every change is worked out again from the database, with the switch locked.
 */
export function alertsPollStep(services: Services, checkAlarms: AlarmCheck): PollStep {
  const catalog = serviceCatalog(services);
  const remembered = new Map<string, Remembered>();
  let latestRules = new RuleSet([]);
  let rulesEdits = 0;

  const unsubscribe = services.bus.subscribe(({ topics, switchId }) => {
    if (topics.includes("alert-rules")) rulesEdits++;
    if (topics.includes("alert-rules") || (!switchId && topics.includes(REGROUP))) remembered.clear();
    else if (switchId && (topics.includes("alerts") || topics.includes(REGROUP))) remembered.delete(switchId);
  });
  services.stopping.addEventListener("abort", unsubscribe);

  function changesOf(outcome: PollOutcome, rules: RuleSet, alerts: readonly AlertData[]): AlertChanges {
    const { after, at } = outcome;
    const changes = new AlertChanges(at);
    const live = alerts.filter(({ track }) => isLive(track, at));
    evaluatePoll(outcome, namedServicesOn(catalog, after, at), rules, live, changes);
    checkAlarms(outcome, live, changes);
    return changes;
  }

  return async (transaction, outcome) => {
    const { id } = outcome.after;
    const known = remembered.get(id);
    const isTrusted = known && Math.abs(outcome.at - known.at) < TRUSTED_MS;
    if (isTrusted && changesOf(outcome, known.rules, known.alerts).isEmpty) return [];

    remembered.delete(id);
    const editsBefore = rulesEdits;
    await lockSwitches(transaction, [id]);
    const alerts = await liveAlerts(transaction, id, outcome.at);
    const rules = latestRules.updatedTo(await loadRules(transaction));
    latestRules = rules;
    const changes = changesOf(outcome, rules, alerts);
    if (changes.isEmpty && rulesEdits === editsBefore) remembered.set(id, { rules, alerts, at: outcome.at });
    return changes.write(transaction);
  };
}
