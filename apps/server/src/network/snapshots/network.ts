import { compareNames } from "@trunkwatch/passport/kinds";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { createLocalLocks } from "../../platform/runtime/locks.ts";
import type { Vault } from "../../platform/runtime/secrets.ts";
import { loadLabels } from "../labels/store.ts";
import { findSwitchRow, recordOf, switchIds } from "../switches/store.ts";
import { isSameNode, type NodeMarks } from "./same-node.ts";
import type { Snapshot } from "./snapshot.ts";
import { loadSnapshot } from "./store.ts";
import { SwitchView } from "./switch-view.ts";

export interface SwitchFilter {
  switchId?: string;
  tag?: string;
}

/** Keeps the search for duplicates short even where thousands of nodes have one name. */
const NAMESAKES_COMPARED = 8;

const nameKeyOf = (nodeName: string | null | undefined): string => nodeName?.toLowerCase() ?? "";

const byAge = (a: SwitchView, b: SwitchView): number =>
  a.record.createdAt - b.record.createdAt || a.id.localeCompare(b.id);

/** Every switch as last known, in memory, so that no page waits for a switch or for the database. */
export class Network {
  readonly #views = new Map<string, SwitchView>();
  readonly #turns = createLocalLocks();
  readonly #refreshing = new Set<Promise<unknown>>();
  readonly #idsByNodeName = new Map<string, Set<string>>();
  readonly #listeners: ((id: string) => void)[] = [];
  readonly #byName: SwitchView[] = [];

  constructor(
    private readonly db: Db,
    private readonly vault: Vault,
  ) {}

  /** Loads every switch. With `inherit`, what was read before counts as stale until it is read again. */
  async load({ inherit }: { inherit: boolean }): Promise<void> {
    for (const id of new Set([...(await switchIds(this.db)), ...this.#views.keys()])) {
      const view = await this.refresh(id, { labels: true });
      if (!view || !inherit) continue;
      const { record, snapshot, labels } = view;
      this.#put(
        new SwitchView(record, snapshot, labels, {
          state: snapshot.state?.at,
          bulk: snapshot.bulk?.at,
          revision: snapshot.revision,
        }),
      );
    }
  }

  /** Calls back whenever a switch has a new view. */
  onChange(listener: (id: string) => void): void {
    this.#listeners.push(listener);
  }

  /** Makes `settled` wait for this loading, which must not reject. */
  track(loading: Promise<unknown>): void {
    this.#refreshing.add(loading);
    void loading.then(() => this.#refreshing.delete(loading));
  }

  /** Resolves once the changes announced so far are in memory. */
  async settled(): Promise<void> {
    await Promise.all(this.#refreshing);
  }

  /** Reads what is newer in the database than in memory. */
  refresh(id: string, { labels = false, numbers = true } = {}): Promise<SwitchView | undefined> {
    return this.#turns.run(id, async () => {
      const row = await findSwitchRow(this.db, id);
      if (!row) {
        this.#unindex(id);
        const gone = this.#views.get(id);
        if (gone) this.#byName.splice(this.#placeOf(gone), 1);
        this.#views.delete(id);
        return undefined;
      }
      const known = this.#views.get(id);
      return this.#put(
        new SwitchView(
          known?.record.revision === row.revision ? known.record : recordOf(row, this.vault),
          await loadSnapshot(this.db, id, known?.snapshot ?? { revision: 0 }, numbers || !known),
          known && !labels ? known.labels : await loadLabels(this.db, id),
          known?.inherited,
        ),
      );
    });
  }

  /** The same for another server's poll, which changes only the snapshot. */
  async refreshSnapshot(id: string, numbers: boolean): Promise<void> {
    await this.#turns.run(id, async () => {
      const view = this.#views.get(id);
      if (view) this.#put(view.withSnapshot(await loadSnapshot(this.db, id, view.snapshot, numbers)));
    });
  }

  /** After any refresh of it that has begun. */
  latest(id: string): Promise<SwitchView | undefined> {
    return this.#turns.run(id, async () => this.#views.get(id));
  }

  /** Takes a poll's result without reading it back, and even if it could not be stored. */
  adopt(id: string, snapshot: Snapshot): Promise<void> {
    return this.#turns.run(id, async () => {
      const view = this.#views.get(id);
      if (view) this.#put(view.withSnapshot(snapshot));
    });
  }

  get size(): number {
    return this.#views.size;
  }

  find(id: string): SwitchView | undefined {
    return this.#views.get(id);
  }

  /** For routes: answers 404 where there is no such switch. */
  get(id: string): SwitchView {
    const view = this.find(id);
    if (!view) throw new HttpError(404, "There is no such switch");
    return view;
  }

  /** In order of name. */
  all({ switchId, tag }: SwitchFilter = {}): SwitchView[] {
    const views = switchId ? [this.#views.get(switchId) ?? []].flat() : this.#byName;
    return tag ? views.filter((view) => view.record.settings.tags.includes(tag)) : views.slice();
  }

  /** Where a switch of that name and age is in the order, or would be. */
  #placeOf(view: SwitchView): number {
    let [low, high] = [0, this.#byName.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = this.#byName[middle] ?? view;
      if ((compareNames(other.name, view.name) || byAge(other, view)) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The switches that poll this node and are not paused, the first added first. */
  pollersOf(node: NodeMarks | undefined): SwitchView[] {
    const found: SwitchView[] = [];
    let compared = 0;
    for (const id of this.#idsByNodeName.get(nameKeyOf(node?.identity?.nodeName)) ?? []) {
      if (++compared > NAMESAKES_COMPARED) break;
      const view = this.#views.get(id);
      const status = view?.snapshot.status;
      if (node && status && !view.record.settings.paused && isSameNode(node, status)) found.push(view);
    }
    return found.sort(byAge);
  }

  /** The switch that was added earlier for the same node, if any. */
  originalOf(view: SwitchView, node: NodeMarks | undefined = view.snapshot.status): SwitchView | undefined {
    const [first] = this.pollersOf(node);
    return first && byAge(first, view) < 0 ? first : undefined;
  }

  #unindex(id: string): void {
    const key = nameKeyOf(this.#views.get(id)?.nodeName);
    const ids = this.#idsByNodeName.get(key);
    if (ids?.delete(id) && ids.size === 0) this.#idsByNodeName.delete(key);
  }

  #put(view: SwitchView): SwitchView {
    if (view.nodeName !== this.#views.get(view.id)?.nodeName) {
      this.#unindex(view.id);
      const key = nameKeyOf(view.nodeName);
      if (key) this.#idsByNodeName.set(key, (this.#idsByNodeName.get(key) ?? new Set<string>()).add(view.id));
    }
    const last = this.#views.get(view.id);
    if (last && last.name !== view.name) this.#byName.splice(this.#placeOf(last), 1);
    if (last?.name === view.name) this.#byName[this.#placeOf(last)] = view;
    else this.#byName.splice(this.#placeOf(view), 0, view);
    this.#views.set(view.id, view);
    for (const listener of this.#listeners) listener(view.id);
    return view;
  }
}
