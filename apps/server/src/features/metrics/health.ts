import { type PollResult, pollResultSchema, reachabilitySchema } from "@trunkwatch/api";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Services } from "../../network/services.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { isUnavailable } from "../../platform/runtime/errors.ts";
import { countChannels, countOpenAlerts, loadCounts } from "../alerts/index.ts";
import { statusOf } from "../status/index.ts";

const BUCKETS_SECONDS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300];

let processRegistry: Registry | undefined;

/** One for the process, since its observers cannot be stopped. */
function processMetrics(): Registry {
  if (!processRegistry) {
    processRegistry = new Registry();
    collectDefaultMetrics({ register: processRegistry });
    // These are gauges with a counter's name, which promtool refuses.
    for (const things of ["handles", "requests", "resources"]) {
      processRegistry.removeSingleMetric(`nodejs_active_${things}_total`);
    }
  }
  return processRegistry;
}

function named(registry: Registry, name: string, help: string): { name: string; help: string; registers: Registry[] } {
  return { name: `trunkwatch_${name}`, help, registers: [registry] };
}

/** Samples that differ in one label. */
function addGauges(registry: Registry, name: string, help: string, label: string, values: [string, number][]): void {
  const gauge = new Gauge({ ...named(registry, name, help), labelNames: [label] });
  for (const [text, value] of values) gauge.labels(text).set(value);
}

function addState(registry: Registry, services: Services): void {
  const { version, pollingStalledSince, warnings } = statusOf(services);
  const views = services.network.all();
  addGauges(registry, "build_info", "The server's version. Always 1.", "version", [[version, 1]]);
  new Gauge(named(registry, "polling_stalled", "1 if polls have stopped.")).set(pollingStalledSince ? 1 : 0);
  const raised = warnings.map(({ code }): [string, number] => [code, 1]);
  addGauges(registry, "warning", "1 for each warning that the pages show.", "code", raised);
  const switches = reachabilitySchema.options.map((wanted): [string, number] => [
    wanted,
    views.filter(({ reachability }) => reachability === wanted).length,
  ]);
  addGauges(registry, "switches", "Switches, by how polling them goes.", "reachability", switches);
}

/** These are kept in the database, so they cover all servers and outlast a restart. */
async function addStored(registry: Registry, { db }: Services): Promise<void> {
  const { accepted, dropped } = await loadCounts(db);
  const { waitingMessages, failingChannels } = await countChannels(db);
  const alerts = await countOpenAlerts(db);

  const traps = new Counter({
    ...named(registry, "traps_total", "Datagrams on the trap port."),
    labelNames: ["outcome"],
  });
  traps.labels("accepted").inc(accepted);
  for (const { reason, count } of dropped) traps.labels(reason).inc(count);
  new Gauge(named(registry, "notifications_waiting", "Messages in the outbox.")).set(waitingMessages);
  new Gauge(named(registry, "channels_failing", "Enabled channels whose last attempt failed.")).set(failingChannels);
  const open = ["pending", "firing"].map((state): [string, number] => [
    state,
    alerts.find((row) => row.state === state)?.total ?? 0,
  ]);
  addGauges(registry, "alerts", "Alerts that are not resolved.", "state", open);
}

/** The server's own health. */
export class Health {
  readonly #registry = new Registry();
  readonly #polls = new Counter({
    ...named(this.#registry, "polls_total", "Polls that this server ran."),
    labelNames: ["status"],
  });
  readonly #requests = new Counter(named(this.#registry, "snmp_requests_total", "SNMP requests sent in polls."));
  readonly #timeouts = new Counter(named(this.#registry, "snmp_timeouts_total", "Those that got no answer in time."));
  readonly #duration = new Histogram({
    ...named(this.#registry, "poll_duration_seconds", "How long polls took."),
    buckets: BUCKETS_SECONDS,
  });
  readonly #lateness = new Histogram({
    ...named(this.#registry, "poll_lateness_seconds", "How long after their due time polls began."),
    buckets: BUCKETS_SECONDS,
  });

  constructor(private readonly services: Services) {
    for (const status of pollResultSchema.shape.status.options) this.#polls.labels(status).inc(0);
  }

  count({ status, requests, timeouts, durationMs, lateMs }: PollResult): void {
    this.#polls.labels(status).inc();
    this.#requests.inc(requests);
    this.#timeouts.inc(timeouts);
    this.#duration.observe(durationMs / SECOND);
    this.#lateness.observe(lateMs / SECOND);
  }

  /** The text format. While the database is away, what it holds is left out. */
  async text(): Promise<string> {
    const present = new Registry();
    addState(present, this.services);
    const databaseUp = new Gauge(named(present, "database_up", "1 if the database answers."));
    try {
      await addStored(present, this.services);
      databaseUp.set(1);
    } catch (error) {
      if (!isUnavailable(error)) throw error;
    }
    return Registry.merge([present, this.#registry, processMetrics()]).metrics();
  }
}
