import { HEARTBEAT_SECONDS } from "@trunkwatch/api";

const RECONNECT_MS = 2000;
/** A connection can die without closing, as behind a firewall that forgets it. */
const DEAD_AFTER_MS = 3.5 * HEARTBEAT_SECONDS * 1000;
/** A holder that has said nothing for this long has crashed or been frozen. */
const HOLDER_GONE_MS = 1.5 * HEARTBEAT_SECONDS * 1000;
const EVENT_TYPES = ["open", "status", "change"] as const;

export interface StreamEvent {
  type: (typeof EVENT_TYPES)[number];
  data?: string;
}

/** Every message says that the window of that rank holds the stream, unless it is `leaving`. */
interface Message {
  rank: number;
  sender: number;
  event?: StreamEvent;
  leaving?: boolean;
}

/**
 * One event stream for all the windows of a browser, which allows only six connections to a host.
 * The window that claimed it last holds it and passes its events on. Web Locks would choose that window for us,
 * but plain HTTP has none.
 */
export class SharedStream {
  readonly #windows = new BroadcastChannel("trunkwatch-stream");
  /** Parts windows that claim in the same millisecond. */
  readonly #id = Math.random();
  #source: EventSource | undefined;
  #role: "holder" | "listener" | "away" = "away";
  /** The holder's. */
  #rank = 0;
  /** When the holder last heard from the server, or a listener from the holder. */
  #heardAt = 0;

  constructor(
    private readonly url: string,
    private readonly onEvent: (event: StreamEvent) => void,
  ) {
    this.#windows.onmessage = ({ data }: MessageEvent<Message>) => this.#hear(data);
  }

  /** Opens the stream in this window, which so has the server's status at once. */
  claim(): void {
    this.#role = "holder";
    this.#rank = Math.max(Date.now(), this.#rank + 1);
    this.#tell({});
    this.#connect();
  }

  /** Hands the stream to another window, and takes no more events. */
  leave(): void {
    if (this.#role === "holder") this.#tell({ leaving: true });
    this.#role = "away";
    this.#disconnect();
  }

  /** To be called every second. */
  tick(): void {
    // The absolute value covers a clock that was set back.
    const quietMs = Math.abs(Date.now() - this.#heardAt);
    if (this.#role === "listener" && quietMs > HOLDER_GONE_MS) this.claim();
    else if (this.#role === "holder") {
      this.#tell({});
      if (quietMs > (this.#source ? DEAD_AFTER_MS : RECONNECT_MS)) this.#connect();
    }
  }

  #connect(): void {
    this.#disconnect();
    this.#heardAt = Date.now();
    this.#source = new EventSource(this.url);
    this.#source.addEventListener("error", () => this.#disconnect());
    for (const type of EVENT_TYPES) {
      this.#source.addEventListener(type, ({ data }: MessageEvent<string | undefined>) => {
        this.#heardAt = Date.now();
        this.#tell({ event: { type, data } });
        this.onEvent({ type, data });
      });
    }
  }

  #disconnect(): void {
    this.#source?.close();
    this.#source = undefined;
  }

  #tell(message: Omit<Message, "rank" | "sender">): void {
    this.#windows.postMessage({ ...message, rank: this.#rank, sender: this.#id });
  }

  #hear({ rank, sender, event, leaving }: Message): void {
    if (this.#role === "away") return;
    if (event) this.onEvent(event);
    const outranks = rank > this.#rank || (rank === this.#rank && sender > this.#id);
    if (this.#role === "holder" && (leaving || !outranks)) return;
    this.#role = "listener";
    this.#rank = Math.max(this.#rank, rank);
    this.#heardAt = Date.now();
    this.#disconnect();
    if (leaving) this.claim();
  }
}
