import { Button, Popover } from "@mantine/core";
import { IconChevronLeft, IconChevronRight, IconClock } from "@tabler/icons-react";
import { type ReactElement, useState } from "react";
import { formatPeriod } from "../format/time.ts";
import { useClock } from "../live/hooks.ts";
import { serverNow } from "../live/store.ts";
import styles from "./chart.module.css";
import { RangeForm } from "./RangeForm.tsx";
import { fixedRange, RANGES, type RangeName, type TimeRange } from "./range.ts";
import { useRange } from "./use-range.ts";

function labelOf({ value, spanMs, to }: TimeRange): string {
  if (to !== null) return formatPeriod(to - spanMs, to, serverNow());
  const preset = RANGES.find((candidate) => candidate.value === value);
  return preset ? `Last ${preset.label}` : "All time";
}

/** Sets the time range in the URL, which `useRange` and `useRangeParams` read. Give all three the same `fallback`. */
export function TimeRangeControl({ fallback }: { fallback?: RangeName }): ReactElement {
  const [range, setRange] = useRange(fallback);
  const [opened, setOpened] = useState(false);
  const { value, spanMs, to } = range;
  const reachesNow = useClock((now) => to === null || to >= now);
  const label = labelOf(range);

  function step(direction: 1 | -1): void {
    const end = (to ?? Math.floor(serverNow() / 1000) * 1000) + direction * spanMs;
    setRange(fixedRange(end - spanMs, end));
  }

  return (
    <Button.Group className={styles.rangeControl}>
      <Button variant="default" px={5} aria-label="Earlier" disabled={value === "all"} onClick={() => step(-1)}>
        <IconChevronLeft size={15} aria-hidden />
      </Button>
      <Popover opened={opened} onChange={setOpened} position="bottom-end" shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <Button
            variant="default"
            px={10}
            data-print
            aria-label={`Time range: ${label}`}
            leftSection={<IconClock size={14} aria-hidden />}
            onClick={() => setOpened(!opened)}
          >
            {label}
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          <RangeForm
            range={range}
            offersAll={fallback === "all"}
            onChoose={(chosen) => {
              setRange(chosen);
              setOpened(false);
            }}
          />
        </Popover.Dropdown>
      </Popover>
      <Button variant="default" px={5} aria-label="Later" disabled={reachesNow} onClick={() => step(1)}>
        <IconChevronRight size={15} aria-hidden />
      </Button>
    </Button.Group>
  );
}
