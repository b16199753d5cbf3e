import { Button, SegmentedControl, TextInput } from "@mantine/core";
import { type FormEvent, type ReactElement, useState } from "react";
import { formatDateTime } from "../format/time.ts";
import { readTime, type TypedTime, typedText, zoned } from "../format/typed-time.ts";
import { serverNow } from "../live/store.ts";
import type { UrlState } from "../routing/url-state.ts";
import styles from "./chart.module.css";
import { DAY, fixedRange, MINUTE, RANGES, type TimeRange } from "./range.ts";
import { useZoneChoice } from "./use-range.ts";

const CALENDAR = [
  { label: "Today", unit: "day", back: 0 },
  { label: "Yesterday", unit: "day", back: 1 },
  { label: "This month", unit: "month", back: 0 },
  { label: "Last month", unit: "month", back: 1 },
] as const;

const ZONES = [
  { value: "local", label: "Local time" },
  { value: "utc", label: "UTC" },
];

interface RangeFormProps {
  range: TimeRange;
  offersAll: boolean;
  onChoose: (range: UrlState) => void;
}

export function RangeForm({ range, offersAll, onChoose }: RangeFormProps): ReactElement {
  const [zone, chooseZone] = useZoneChoice();
  const [now] = useState(serverNow);
  // A field that is left alone keeps its instant when the zone changes. What was typed keeps its text.
  const [typed, setTyped] = useState<{ from?: string; to?: string }>({});
  const [refused, setRefused] = useState(false);
  const shownStart = (range.to ?? now - (now % MINUTE)) - (range.value === "all" ? DAY : range.spanMs);
  const texts = { from: typedText(shownStart), to: range.to === null ? "now" : typedText(range.to), ...typed };
  const from = readTime(texts.from, now);
  const end = readTime(texts.to, now, "time" in from ? from.time : now);
  const isBackwards = "time" in from && "time" in end && end.time <= from.time;
  const to: TypedTime = isBackwards ? { problem: "The end must come after the start." } : end;

  function submit(event: FormEvent): void {
    event.preventDefault();
    // React would pass it on to a form that the control stands in.
    event.stopPropagation();
    if ("time" in from && "time" in to) onChoose(fixedRange(from.time, to.time));
    else setRefused(true);
  }

  function field(name: "from" | "to", label: string, read: TypedTime): ReactElement {
    return (
      <TextInput
        size="xs"
        label={label}
        autoComplete="off"
        spellCheck={false}
        maxLength={60}
        data-autofocus={name === "from" || undefined}
        value={texts[name]}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => {
          setTyped({ ...typed, [name]: currentTarget.value });
          setRefused(false);
        }}
        description={"time" in read ? formatDateTime(read.time) : !refused && read.problem}
        error={refused && "problem" in read && read.problem}
      />
    );
  }

  function choice(label: string, chosen: UrlState): ReactElement {
    const isCurrent = chosen.range === range.value;
    return (
      <Button
        key={label}
        variant={isCurrent ? "filled" : "default"}
        px={0}
        aria-pressed={isCurrent}
        onClick={() => onChoose(chosen)}
      >
        {label}
      </Button>
    );
  }

  return (
    <form className={styles.rangeForm} onSubmit={submit}>
      <div className={styles.presets}>
        {RANGES.map(({ value, label }) => choice(label, { range: value }))}
        {CALENDAR.map(({ label, unit, back }) => {
          const start = zoned(now)
            .startOf(unit)
            .minus({ [unit]: back });
          return choice(label, fixedRange(start.toMillis(), start.plus({ [unit]: 1 }).toMillis()));
        })}
        {offersAll && choice("All time", { range: "all" })}
      </div>
      {field("from", "From", from)}
      {field("to", "To", to)}
      <small className="muted">Type a date, or words such as “Tuesday 02:00” or “3 h ago”.</small>
      <div className={styles.rangeEnd}>
        <SegmentedControl
          aria-label="Time zone"
          data={ZONES}
          value={zone}
          onChange={(value) => chooseZone(value === "utc" ? "utc" : "local")}
        />
        <Button type="submit">Apply</Button>
      </div>
    </form>
  );
}
