import { Button, Select, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { IconFilter } from "@tabler/icons-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import styles from "./Table.module.css";
import type { TableState } from "./table-state.ts";

export interface Filter {
  /** Its name in the URL and, unless `toParams` says otherwise, in the request. */
  name: string;
  label: string;
  options: readonly { value: string; label: string }[];
}

interface ToolbarProps {
  label: string;
  state: TableState;
  filters: readonly Filter[];
  searchable: boolean;
  /** After the filters. */
  controls?: ReactNode;
  /** At the far end. */
  children: ReactNode;
}

export function Toolbar({ label, state, filters, searchable, controls, children }: ToolbarProps): ReactElement {
  const [unfolded, setUnfolded] = useState(false);
  const inUse = filters.filter(({ name }) => state.filters[name]).length;
  return (
    <div className={styles.toolbar}>
      {searchable && (
        <TextFilter label={label} value={state.filters.q ?? ""} onChange={(q) => state.setFilters({ q })} />
      )}
      {filters.length > 0 && (
        <Button
          className={styles.filtersToggle}
          variant="default"
          px={8}
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          Filters{inUse > 0 && ` (${inUse})`}
        </Button>
      )}
      <div className={styles.filters} data-open={unfolded || undefined}>
        {filters.map(({ name, label, options }) => (
          <Select
            key={name}
            size="xs"
            className={styles.filter}
            aria-label={label}
            placeholder={label}
            data={options}
            value={state.filters[name] ?? null}
            onChange={(value) => state.setFilters({ [name]: value ?? undefined })}
            searchable={options.length > 10}
            limit={100}
            clearable
            clearButtonProps={{ "aria-label": `Clear ${label}` }}
            comboboxProps={{ width: 220, position: "bottom-start" }}
          />
        ))}
      </div>
      {controls}
      <div className={styles.toolbarEnd}>{children}</div>
    </div>
  );
}

function TextFilter({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (text: string) => void;
}): ReactElement {
  const [draft, setDraft] = useState(value);
  const sent = useRef(value);
  const send = useDebouncedCallback((text: string) => {
    sent.current = text;
    onChange(text);
  }, 150);
  // Follows the URL when something else changes it, without undoing what has been typed since.
  useEffect(() => {
    if (value !== sent.current) setDraft(value);
    sent.current = value;
  }, [value]);
  return (
    <TextInput
      type="search"
      size="xs"
      flex="1 1 100px"
      maw={280}
      maxLength={200}
      aria-label={`Filter ${label}`}
      placeholder="Filter"
      leftSection={<IconFilter size={14} aria-hidden />}
      value={draft}
      onChange={({ currentTarget }) => {
        setDraft(currentTarget.value);
        send(currentTarget.value);
      }}
    />
  );
}
