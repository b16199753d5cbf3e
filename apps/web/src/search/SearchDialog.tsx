import { Modal } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { IconSearch } from "@tabler/icons-react";
import { useNavigate } from "@tanstack/react-router";
import { listOf, type SearchHit, searchHitSchema } from "@trunkwatch/api";
import { KINDS } from "@trunkwatch/passport/kinds";
import { type KeyboardEvent, type ReactElement, useEffect, useState } from "react";
import { useApi } from "../api/queries.ts";
import { formatNumber } from "../format/quantity.ts";
import { componentLink } from "../readings/links.tsx";
import { serviceLink } from "../services/links.tsx";
import { HealthMark } from "../ui/marks.tsx";
import styles from "./search.module.css";

const HITS = 12;

function titleOf({ kind, switchName, name, label, serviceId }: SearchHit): string {
  if (serviceId && label) return label;
  return kind === "switch" ? name : `${switchName} ${name}`;
}

function asideOf({ kind, label, detail, serviceId }: SearchHit): string {
  const parts = serviceId ? ["Service", detail] : [kind ? KINDS[kind].label : "Component", label, detail];
  return parts.filter(Boolean).join(" · ");
}

export function SearchDialog({ onClose }: { onClose: () => void }): ReactElement {
  const navigate = useNavigate();
  const [text, setText] = useState("");
  const [chosen, setChosen] = useState(0);
  const [entered, setEntered] = useState(false);
  const [q] = useDebouncedValue(text.trim(), 80);
  const query = useApi("search", "/search", listOf(searchHitSchema), {
    params: { q, limit: HITS },
    enabled: q !== "",
    keepPrevious: true,
  });
  const { items: hits = [], total = 0 } = (q && query.data) || {};
  const isSettled = q === text.trim() && !query.isPlaceholderData && !query.isLoading;

  function follow(hit: SearchHit | undefined): void {
    if (!hit) return;
    onClose();
    void navigate(hit.serviceId ? serviceLink(hit.serviceId) : componentLink(hit));
  }

  // A quick typist's Enter is for the hits of the whole text, which may still be on their way.
  useEffect(() => {
    if (!entered || !isSettled) return;
    setEntered(false);
    follow(hits[chosen]);
  });

  function handleKey(event: KeyboardEvent): void {
    if (event.key === "Enter") setEntered(true);
    if (hits.length === 0 || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    setChosen((chosen + (event.key === "ArrowDown" ? 1 : hits.length - 1)) % hits.length);
  }

  function footer(): string {
    if (query.error) return query.error.message;
    if (!q)
      return "A service, a node, a component as typed on the console (atmif/31), a VPI.VCI, a DLCI, a far end or a label.";
    if (total === 0) return isSettled ? "Nothing matches." : "Searching…";
    return total > hits.length
      ? `${hits.length} of ${formatNumber(total)}. Add a node's name to narrow them.`
      : "↑ ↓ to choose, Enter to open.";
  }

  return (
    <Modal.Root opened onClose={onClose} size={640} padding={0} transitionProps={{ duration: 0 }}>
      <Modal.Overlay />
      <Modal.Content aria-label="Search">
        <div className={styles.field}>
          <IconSearch size={17} aria-hidden />
          <input
            // biome-ignore lint/a11y/noAutofocus: the keys typed straight after the shortcut belong here
            autoFocus
            role="combobox"
            aria-label="Search"
            aria-expanded={hits.length > 0}
            aria-controls="search-hits"
            aria-activedescendant={hits[chosen] && `search-hit-${chosen}`}
            placeholder="Search"
            spellCheck={false}
            maxLength={200}
            value={text}
            onChange={({ currentTarget }) => {
              setText(currentTarget.value);
              setChosen(0);
            }}
            onKeyDown={handleKey}
          />
        </div>
        <div id="search-hits" role="listbox" aria-label="Hits">
          {hits.map((hit, index) => (
            <button
              key={`${hit.switchId} ${hit.kind} ${hit.name} ${hit.serviceId}`}
              id={`search-hit-${index}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={index === chosen}
              className={styles.hit}
              onMouseMove={() => setChosen(index)}
              onClick={() => follow(hit)}
            >
              <span>
                <b>{titleOf(hit)}</b>
                <small>{asideOf(hit)}</small>
              </span>
              {hit.kind && <HealthMark health={hit.health} stale={hit.stale} />}
            </button>
          ))}
        </div>
        <p className={styles.footer} role="status">
          {footer()}
        </p>
      </Modal.Content>
    </Modal.Root>
  );
}
