import { Button, Checkbox } from "@mantine/core";
import { type ReactElement, useState } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { Needs } from "../../session/Needs.tsx";
import { Confirm } from "../../ui/Confirm.tsx";

export function ResetLayout(): ReactElement {
  const [asking, setAsking] = useState(false);
  const [pinned, setPinned] = useState(false);
  const reset = useAction({
    run: () => request("/topology/positions", { method: "DELETE", params: { pinned } }),
    topics: ["readings"],
    onSuccess: () => setAsking(false),
  });
  return (
    <>
      <Needs least="operator">
        <Button size="xs" variant="default" onClick={() => setAsking(true)}>
          Reset layout
        </Button>
      </Needs>
      {asking && (
        <Confirm
          title="Reset the layout?"
          verb="Reset"
          busy={reset.isPending}
          onConfirm={() => reset.mutate()}
          onClose={() => setAsking(false)}
        >
          <p>Nodes move for everyone, and on the walls. Those that were dragged stay where they are.</p>
          <Checkbox
            mt="md"
            label="Move the dragged nodes too"
            checked={pinned}
            onChange={({ currentTarget }) => setPinned(currentTarget.checked)}
          />
        </Confirm>
      )}
    </>
  );
}
