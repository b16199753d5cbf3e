import type { Topic } from "@trunkwatch/api/topics";

export interface Message {
  /** Passed on to browsers as what to refetch. */
  topics: readonly Topic[];
  switchId?: string;
  /** Set where all that changed in the switch is that this poll was stored. */
  pollRevision?: number;
}

export type Listener = (message: Message) => void;

/** Tells every server, this one included, that stored data changed. Publish after the commit. */
export interface Bus {
  publish(message: Message): void;
  /** Returns the function that ends the subscription. */
  subscribe(listener: Listener): () => void;
}

export function createLocalBus(): Bus {
  const listeners = new Set<Listener>();
  return {
    publish(message) {
      for (const listener of listeners) listener(message);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
