import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

/** What a file may call a switch, the preferred first. */
function aliasesOf({ id, nodeName, record: { settings } }: SwitchView): (string | null)[] {
  const { name, host, port } = settings;
  return [nodeName, name, host, host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`, id];
}

/** Finds switches by the names that a file gives them, in any case. */
export class NodeNames {
  /** By rank of alias. */
  readonly #switches: Map<string, SwitchView[]>[] = [];

  constructor(private readonly network: Network) {
    for (const view of network.all()) {
      for (const [rank, alias] of aliasesOf(view).entries()) {
        const byAlias = this.#switches[rank] ?? new Map<string, SwitchView[]>();
        this.#switches[rank] = byAlias;
        if (!alias) continue;
        const key = alias.toLowerCase();
        if (byAlias.has(key)) byAlias.get(key)?.push(view);
        else byAlias.set(key, [view]);
      }
    }
  }

  /** Several, where the name is ambiguous. Of two entries for one node, the first added is meant. */
  find(name: string): SwitchView[] {
    const key = name.toLowerCase();
    const found = this.#switches.find((byAlias) => byAlias.has(key))?.get(key) ?? [];
    return found.length > 1 ? found.filter((view) => !this.network.originalOf(view)) : found;
  }

  /** A name by which `find` finds this switch alone. */
  nameOf(view: SwitchView): string {
    const isUnique = (alias: string | null): boolean =>
      this.find(alias ?? "")
        .map(({ id }) => id)
        .join() === view.id;
    return aliasesOf(view).find(isUnique) ?? view.id;
  }
}
