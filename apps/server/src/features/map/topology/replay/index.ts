import type { MapView, MapViewQuery, Topology } from "@trunkwatch/api/topology";
import { Mutex } from "async-mutex";
import { statesAt } from "../../../../network/events/states-at.ts";
import type { Services } from "../../../../network/services.ts";
import { HttpError, invalidField } from "../../../../platform/http/errors.ts";
import { DAY, isoTime, MINUTE } from "../../../../platform/runtime/clock.ts";
import { clustered } from "../clusters.ts";
import { withPastFigures } from "./figures.ts";
import { REPLAYED_KINDS, withPastStates } from "./states.ts";

const MOST_WAITING = 16;
/** A browser's idea of the server's time is a little off. */
const CLOCK_SLACK_MS = MINUTE;

/** Today's nodes and links as they were at a past time: health from events, and load from history. */
export class Replay {
  readonly #turn = new Mutex();
  #waiting = 0;

  constructor(
    private readonly services: Services,
    private readonly present: (tag: string | undefined) => Promise<Topology>,
  ) {}

  async viewAt(at: number, query: MapViewQuery): Promise<MapView> {
    const { clock, settings } = this.services;
    if (at > clock.now() + CLOCK_SLACK_MS) throw invalidField("at", "That time is in the future");
    if (at < clock.now() - settings.hourlyHistoryDays * DAY)
      throw invalidField("at", `History is kept for ${settings.hourlyHistoryDays} days`);
    if (this.#waiting >= MOST_WAITING)
      throw new HttpError(429, `${MOST_WAITING} past maps are already being made. Ask again shortly`);
    this.#waiting++;
    try {
      return await this.#turn.runExclusive(() => this.#make(at, query));
    } finally {
      this.#waiting--;
    }
  }

  async #make(at: number, query: MapViewQuery): Promise<MapView> {
    const { db, network, clock, settings } = this.services;
    const resolution = at < clock.now() - settings.historyDays * DAY ? "hour" : "poll";
    const present = await this.present(query.tag);
    const past = await withPastStates(present, network, await statesAt(db, REPLAYED_KINDS, at), isoTime(at));
    const view = await withPastFigures(this.services, await clustered(past, query), { at, resolution });
    return { ...view, past: { at: isoTime(at), resolution } };
  }
}
