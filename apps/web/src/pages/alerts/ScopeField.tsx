import { Input, MultiSelect, SegmentedControl, Stack, TagsInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { listOf, searchHitSchema } from "@trunkwatch/api";
import { EVERYTHING, SCOPE_LEVELS, type Scope } from "@trunkwatch/api/alert-scope";
import { type ReactElement, type ReactNode, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { useDirectory, useTags } from "../../readings/directory.ts";
import { type ScopeChoice, switchNameIn } from "./scope-choice.ts";

const LEVEL_LABELS = { all: "Everything", tags: "Tags", switches: "Switches", components: "Components" };

type Components = Scope["components"];

function ComponentPicker({
  value,
  onChange,
}: {
  value: Components;
  onChange: (value: Components) => void;
}): ReactElement {
  const directory = useDirectory();
  const [text, setText] = useState("");
  const [q] = useDebouncedValue(text.trim(), 150);
  const hits = useApi("search", "/search", listOf(searchHitSchema), {
    params: { q, limit: 30 },
    enabled: q !== "",
    keepPrevious: true,
  });
  const found = (hits.data?.items ?? []).filter(({ kind }) => kind !== "switch");
  const keyOf = ({ switchId, name }: Components[number]): string => `${switchId} ${name}`;
  const options = new Map([...found, ...value].map((one) => [keyOf(one), { switchId: one.switchId, name: one.name }]));
  return (
    <MultiSelect
      aria-label="Components"
      placeholder="Search by switch, name or label"
      description="Each includes what lies under it, such as an interface's pools and circuits."
      searchable
      hidePickedOptions
      searchValue={text}
      onSearchChange={setText}
      filter={({ options: all }) => all}
      nothingFoundMessage={q === "" ? "Type, for example, Trk/10" : "No such component"}
      data={[...options].map(([key, { switchId, name }]) => ({
        value: key,
        label: `${switchNameIn(directory, switchId)} ${name}`,
      }))}
      value={value.map(keyOf)}
      onChange={(keys) => onChange(keys.flatMap((key) => options.get(key) ?? []))}
    />
  );
}

interface ScopeFieldProps {
  label: string;
  value: ScopeChoice;
  error: ReactNode;
  onChange: (value: ScopeChoice) => void;
}

/** The API can mix tags, switches and components in one scope; every part that such a scope has is shown. */
export function ScopeField({ label, value: { level, scope }, error, onChange }: ScopeFieldProps): ReactElement {
  const [directory, tags] = [useDirectory(), useTags()];
  const change = (part: Partial<Scope>): void => onChange({ level, scope: { ...scope, ...part } });
  const switchIds = new Set([...(directory ?? []).map(({ id }) => id), ...scope.switchIds]);
  return (
    <Input.Wrapper label={label} labelElement="div" error={error}>
      <Stack gap={6} mb={error ? 5 : 0}>
        <SegmentedControl
          aria-label={label}
          fullWidth
          data={SCOPE_LEVELS.map((value) => ({ value, label: LEVEL_LABELS[value] }))}
          value={level}
          onChange={(chosen) => onChange({ level: chosen, scope: EVERYTHING })}
        />
        {level === "tags" && (
          <TagsInput
            aria-label="Tags"
            placeholder="Switches with any of these"
            data={tags}
            value={scope.tags}
            onChange={(chosen) => change({ tags: chosen })}
          />
        )}
        {(level === "switches" || scope.switchIds.length > 0) && (
          <MultiSelect
            aria-label="Switches"
            placeholder="Choose switches"
            searchable
            hidePickedOptions
            limit={100}
            data={[...switchIds].map((id) => ({ value: id, label: switchNameIn(directory, id) }))}
            value={scope.switchIds}
            onChange={(chosen) => change({ switchIds: chosen })}
          />
        )}
        {(level === "components" || scope.components.length > 0) && (
          <ComponentPicker value={scope.components} onChange={(components) => change({ components })} />
        )}
      </Stack>
    </Input.Wrapper>
  );
}
