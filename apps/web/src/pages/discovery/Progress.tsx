import { Progress as Bar, Button } from "@mantine/core";
import type { Discovery } from "@trunkwatch/api/discovery";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { formatCount, formatNumber } from "../../format/quantity.ts";
import { Moment } from "../../ui/Age.tsx";
import { Notice } from "../../ui/states.tsx";

const STATUSES = {
  running: { tone: "unknown", title: "Scanning." },
  finished: { tone: "up", title: "Finished." },
  cancelled: { tone: "locked", title: "Cancelled." },
  interrupted: { tone: "troubled", title: "Interrupted: the server stopped." },
} as const;

export function Progress({ discovery, onCancelled }: { discovery: Discovery; onCancelled: () => void }): ReactElement {
  const { id, status, done, scanned, total, items, startedAt } = discovery;
  const cancel = useAction({
    run: () => request(`/discoveries/${id}/cancel`, { method: "POST" }),
    onSuccess: onCancelled,
  });
  return (
    <section aria-label="Progress">
      <Notice
        tone={STATUSES[status].tone}
        title={<span role="status">{STATUSES[status].title}</span>}
        action={
          !done && (
            <Button variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
              Cancel
            </Button>
          )
        }
      >
        {formatNumber(scanned)} of {formatCount(total, "address", "addresses")} scanned, {formatNumber(items.length)}{" "}
        answered. Started <Moment at={startedAt} />.
        {!done && <Bar mt={6} aria-label="Addresses scanned" value={(100 * scanned) / total} />}
      </Notice>
    </section>
  );
}
