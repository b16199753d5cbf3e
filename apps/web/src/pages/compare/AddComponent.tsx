import { Select } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { listOf, searchHitSchema } from "@trunkwatch/api";
import { type ReactElement, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { chartableFields } from "./metrics.ts";
import { MAX_PICKS, type Picked, pickKey } from "./picks.ts";

/** Finds a component as the search box does. */
export function AddComponent({
  picks,
  onAdd,
}: {
  picks: readonly Picked[];
  onAdd: (pick: Picked) => void;
}): ReactElement {
  const [text, setText] = useState("");
  const [q] = useDebouncedValue(text.trim(), 100);
  const query = useApi("search", "/search", listOf(searchHitSchema), {
    params: { q, limit: 30 },
    enabled: q !== "",
    keepPrevious: true,
  });
  const hits = new Map(
    ((q && query.data?.items) || []).flatMap(({ kind, switchId, switchName, name, label }) => {
      if (!kind || chartableFields(kind).length === 0) return [];
      const pick = { kind, switchId, name };
      return [[pickKey(pick), { pick, label: [`${switchName} ${name}`, label].filter(Boolean).join(" · ") }] as const];
    }),
  );
  for (const pick of picks) hits.delete(pickKey(pick));
  const isFull = picks.length >= MAX_PICKS;
  return (
    <Select
      size="xs"
      w={240}
      aria-label="Add a component"
      placeholder={isFull ? `${MAX_PICKS} is the limit` : "Add a component"}
      disabled={isFull}
      searchable
      maxLength={200}
      searchValue={text}
      onSearchChange={setText}
      filter={({ options }) => options}
      data={[...hits].map(([value, { label }]) => ({ value, label }))}
      nothingFoundMessage={query.error?.message ?? (q ? "Nothing matches" : "Type a node, component or label")}
      value={null}
      onChange={(key) => {
        const hit = hits.get(key ?? "");
        if (hit) onAdd(hit.pick);
        setText("");
      }}
    />
  );
}
