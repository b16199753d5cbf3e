import { ComponentNameError, catalogOf, FAMILIES } from "@trunkwatch/mib";
import { Attached } from "@trunkwatch/passport/compact";
import { KIND_IDS } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

export type ComponentMatch = { name: string; isKnown: boolean } | { fault: string };

const namesByView = new Attached<SwitchView, Map<string, string>>();

/** The names of all that is read or labelled on a switch, by their lower case. */
function namesOn(view: SwitchView): Map<string, string> {
  let names = namesByView.get(view);
  if (!names) {
    names = new Map([...view.labels].map(([key, { component }]) => [key, component]));
    for (const kind of KIND_IDS) {
      for (const { name, component } of view.readings(kind)) {
        names.set(component.toLowerCase(), component).set(name.toLowerCase(), name);
      }
    }
    namesByView.set(view, names);
  }
  return names;
}

/** Takes `atmif/31  vcc / 0.32` and `AtmInterface/31 Vcc/0.32` for `AtmIf/31 Vcc/0.32`. */
export function matchComponent(view: SwitchView, typed: string): ComponentMatch {
  const names = namesOn(view);
  const spaced = typed
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/ ?\/ ?/g, "/");
  const known = names.get(typed.toLowerCase()) ?? names.get(spaced.toLowerCase());
  if (known) return { name: known, isKnown: true };

  const family = view.snapshot.status?.identity?.family;
  let fault = "";
  for (const candidate of family ? [family] : FAMILIES) {
    try {
      const { name } = catalogOf(candidate).parseName(spaced);
      return { name, isKnown: names.has(name.toLowerCase()) };
    } catch (error) {
      if (!(error instanceof ComponentNameError)) throw error;
      // The list of every known component would fill the preview.
      fault = `${error.message.replace(/ Known: .*/, "")} Write it like AtmIf/31 Vcc/0.32 or FrUni/40 Dlci/16`;
    }
  }
  return { fault };
}
