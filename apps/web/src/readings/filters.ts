import { HEALTHS } from "@trunkwatch/passport/kinds";
import { capitalize } from "../format/words.ts";
import type { Filter } from "../table/Toolbar.tsx";
import { useDirectory, useTags } from "./directory.ts";

/** A value may hold several healths, separated by commas. */
export const HEALTH_FILTER: Filter = {
  name: "health",
  label: "Health",
  options: [
    { value: "down,troubled", label: "Down or troubled" },
    ...HEALTHS.map((value) => ({ value, label: capitalize(value) })),
  ],
};

export function useSwitchFilter(): Filter {
  const options = (useDirectory() ?? []).map(({ id, name }) => ({ value: id, label: name }));
  return { name: "switchId", label: "Switch", options };
}

/** No filter where no switch has a tag. */
export function useTagFilters(): Filter[] {
  const options = useTags().map((tag) => ({ value: tag, label: tag }));
  return options.length > 0 ? [{ name: "tag", label: "Tag", options }] : [];
}
