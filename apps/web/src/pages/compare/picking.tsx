import { Button, Checkbox } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { IconChartLine } from "@tabler/icons-react";
import { Link, type LinkProps } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { rangeSearch } from "../../chart/range.ts";
import { type UrlState, useUrlState } from "../../routing/url-state.ts";
import type { Column } from "../../table/columns.ts";
import { MAX_PICKS, type Picked, pickKey, picksText, readPicks } from "./picks.ts";

export function compareLink(picks: readonly Picked[], search?: UrlState): LinkProps {
  return { to: "/compare", search: { ...search, of: picksText(picks) } };
}

/** The rows that are ticked, kept from list to list in this tab. Null while nobody is picking. */
function usePicks(): [Picked[] | null, (picks: Picked[] | null) => void] {
  const [text, setText] = useSessionStorage<string | null>({
    key: "trunkwatch-picks",
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  return [typeof text === "string" ? readPicks(text).picks : null, (picks) => setText(picks && picksText(picks))];
}

function PickBox({ pick, label }: { pick: Picked; label: string }): ReactElement {
  const [stored, setPicks] = usePicks();
  const picks = stored ?? [];
  const others = picks.filter((other) => pickKey(other) !== pickKey(pick));
  const checked = others.length < picks.length;
  return (
    <Checkbox
      size="xs"
      aria-label={`Compare ${label}`}
      checked={checked}
      disabled={others.length >= MAX_PICKS}
      onChange={() => setPicks(checked ? others : [...others, pick])}
    />
  );
}

/** A column of check boxes, for a list to show while `useIsPicking`. */
export function pickColumn<Row>(describe: (row: Row) => { pick: Picked; label: string }): Column<Row> {
  return { key: "pick", label: "Pick", width: 1, render: (row) => <PickBox {...describe(row)} /> };
}

export function useIsPicking(): boolean {
  return usePicks()[0] !== null;
}

/** For a list's toolbar: starts picking rows, and then opens their chart. */
export function CompareControls(): ReactElement {
  const [picks, setPicks] = usePicks();
  const [url] = useUrlState();
  const icon = <IconChartLine size={14} aria-hidden />;
  if (!picks) {
    return (
      <Button variant="default" px={8} leftSection={icon} onClick={() => setPicks([])}>
        Compare
      </Button>
    );
  }
  const link = compareLink(picks, rangeSearch(url));
  return (
    <>
      {picks.length === 0 ? (
        <span className="muted">Tick up to {MAX_PICKS} rows, here or in other lists</span>
      ) : (
        <Button px={8} leftSection={icon} renderRoot={(props) => <Link {...props} {...link} />}>
          Compare {picks.length}
          {picks.length === MAX_PICKS && " (the limit)"}
        </Button>
      )}
      <Button variant="subtle" color="gray" px={8} onClick={() => setPicks(null)}>
        Cancel
      </Button>
    </>
  );
}
