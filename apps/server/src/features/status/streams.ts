import type { ServerResponse } from "node:http";
import { type Change, HEARTBEAT_SECONDS } from "@trunkwatch/api";
import type { Services } from "../../network/services.ts";
import type { Message } from "../../platform/runtime/bus.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { statusOf } from "./status.ts";

export const MAX_STREAMS = 1000;
const GATHER_MS = 250;
const MAX_SWITCH_IDS = 50;
/** A browser that has stopped reading is dropped; it reconnects by itself. */
const MAX_UNSENT_BYTES = 256 * 1024;

function send(response: ServerResponse, event: string, data: object): void {
  if (response.writableLength > MAX_UNSENT_BYTES) response.destroy();
  else if (!response.writableEnded) response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
}

function changeOf(messages: readonly Message[]): Change {
  const ids = [...new Set(messages.map((message) => message.switchId))];
  const switchIds = ids.filter((id) => id !== undefined);
  return {
    topics: [...new Set(messages.flatMap((message) => message.topics))],
    switchIds: switchIds.length === ids.length && ids.length <= MAX_SWITCH_IDS ? switchIds : null,
  };
}

/** The open event streams: a `status` every few seconds, and a `change` when there is something to refetch. */
export class Streams {
  readonly #open = new Set<ServerResponse>();
  #gathered: Message[] = [];

  constructor(private readonly services: Services) {
    const heartbeat = setInterval(
      () => this.#broadcast("status", statusOf(services)),
      HEARTBEAT_SECONDS * SECOND,
    ).unref();
    const unsubscribe = services.bus.subscribe((message) => {
      if (this.#gathered.push(message) === 1) setTimeout(() => void this.#flush(), GATHER_MS).unref();
    });
    services.stopping.addEventListener("abort", () => {
      clearInterval(heartbeat);
      unsubscribe();
      for (const response of this.#open) response.end();
    });
  }

  get size(): number {
    return this.#open.size;
  }

  add(response: ServerResponse): void {
    // The caller hung up while its credentials were being checked, so no `close` will come.
    if (response.destroyed) return;
    response.writeHead(200, {
      "content-type": "text/event-stream",
      "cache-control": "no-store",
      // Keeps nginx from holding events back.
      "x-accel-buffering": "no",
    });
    response.write("retry: 2000\n\n");
    send(response, "status", statusOf(this.services));
    this.#open.add(response);
    response.on("close", () => this.#open.delete(response));
  }

  /** The last event has the page ask who is signed in. */
  revoke(response: ServerResponse): void {
    send(response, "change", changeOf([{ topics: ["access"] }]));
    response.end();
  }

  async #flush(): Promise<void> {
    const change = changeOf(this.#gathered.splice(0));
    await this.services.network.settled();
    this.#broadcast("change", change);
  }

  #broadcast(event: string, data: object): void {
    for (const response of this.#open) send(response, event, data);
  }
}
