import { catalogOf } from "@trunkwatch/mib";
import { createNetwork } from "../network.ts";

export const ORIGIN = Date.UTC(2030, 2, 13, 15);

/** A network on a clock that the test sets. */
export function networkOnClock(options = {}) {
  const clock = { time: ORIGIN };
  const network = createNetwork({ now: () => clock.time, ...options });
  return { network, clock };
}

export function* walk(view, prefix = "1.3") {
  for (let found = view.next(prefix); found?.oid.startsWith(`${prefix}.`); found = view.next(found.oid)) yield found;
}

/** One decoded attribute of a component, or undefined if it is not served. */
export function readValue({ family, view }, component, attributeName, ...element) {
  const catalog = catalogOf(family);
  const { class: owner, instance } = catalog.parseName(component);
  const attribute = catalog.attribute(owner.name + attributeName);
  const raw = attribute && view.get([attribute.oid, instance, ...element].join("."));
  return raw && catalog.decode(attribute, raw);
}
