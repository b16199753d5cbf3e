import { Stack } from "@mantine/core";
import type { ProbeResult } from "@trunkwatch/api";
import { KIND_IDS, KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber, formatQuantity } from "../../format/quantity.ts";
import { SwitchLink } from "../../readings/links.tsx";
import { Facts } from "../../ui/Facts.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Notice } from "../../ui/states.tsx";

const TONES = { passport: "up", unreachable: "down", notPassport: "troubled", viewTooNarrow: "troubled" } as const;

export function ProbeReport({ result, pending }: { result: ProbeResult | undefined; pending: boolean }): ReactElement {
  return (
    <Panel title="Connection test">
      <div aria-live="polite">
        {result ? (
          <Findings result={result} />
        ) : (
          <p className="muted">
            {pending
              ? "Asking the switch. If it stays silent, this takes until every retry has timed out."
              : "The test reads the switch once and says what it found, or what to check. Nothing is ever written to a switch."}
          </p>
        )}
      </div>
    </Panel>
  );
}

function Findings({ result }: { result: ProbeResult }): ReactElement {
  const remarks = [
    ...new Set([
      ...result.advice,
      ...result.problems.flatMap(({ code, message }) => (code === "duplicate" ? [] : message)),
    ]),
  ];
  const found = KIND_IDS.filter((kind) => result.counts[kind]).map((kind) => ({
    label: KINDS[kind].plural,
    value: formatNumber(result.counts[kind]),
  }));
  return (
    <Stack gap="sm">
      {result.duplicateOf && (
        <Notice tone="troubled" title="Duplicate: this node is already polled.">
          It is the switch <SwitchLink switchId={result.duplicateOf.id}>{result.duplicateOf.name}</SwitchLink>. A second
          entry doubles the SNMP load on it, and counts its components twice.
        </Notice>
      )}
      <Notice tone={TONES[result.status]} title={result.summary}>
        {remarks.length > 0 && (
          <ul>
            {remarks.map((remark) => (
              <li key={remark}>{remark}</li>
            ))}
          </ul>
        )}
      </Notice>
      {result.version && (
        <Facts
          facts={[
            { label: "Node name", value: result.nodeName },
            { label: "Model", value: result.model },
            { label: "Answered over", value: `SNMP v${result.version}, in ${formatQuantity(result.durationMs, "ms")}` },
            ...found,
          ]}
        />
      )}
    </Stack>
  );
}
