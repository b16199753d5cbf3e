import { ActionIcon, Menu } from "@mantine/core";
import { IconDots } from "@tabler/icons-react";
import { DEMO_PORT_FAULTS, DEMO_SHELF_FAULTS, type DemoNode, type DemoTrunk } from "@trunkwatch/api/demo";
import { Fragment, type ReactElement } from "react";
import type { Params } from "../api/client.ts";
import { useDemoAction } from "./controls.tsx";

const FAULT_NAMES: Record<string, string> = {
  los: "LOS",
  lof: "LOF",
  ais: "AIS",
  errors: "Errored seconds",
  locked: "Port locked",
  card: "Card failure",
  power: "Power converter failure",
  cooling: "Cooling failure",
  fabric: "Fabric failure",
  spare: "Spare card not ready",
  clock: "Clock in free run",
  disk: "Disk fault",
  uncommitted: "Uncommitted provisioning",
  unconfirmed: "Unconfirmed provisioning",
};

export function faultNames(faults: readonly string[]): string {
  return faults.map((fault) => FAULT_NAMES[fault] ?? fault).join(", ");
}

interface FaultGroup {
  heading: string;
  faults: readonly string[];
  params?: Params;
}

/** The faults short of a cut or a power-off. */
export function FaultMenu({ target, name }: { target: DemoTrunk | DemoNode; name: string }): ReactElement {
  const isTrunk = "ends" in target;
  const act = useDemoAction(isTrunk ? "trunks" : "nodes", isTrunk ? target.id : target.name);
  const groups: FaultGroup[] = isTrunk
    ? target.ends.map(({ node }) => ({
        heading: `Received at ${node}`,
        faults: DEMO_PORT_FAULTS,
        params: { at: node },
      }))
    : [{ heading: "Shelf", faults: DEMO_SHELF_FAULTS }];
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon variant="default" size={22} aria-label={`More faults of ${name}`}>
          <IconDots size={14} aria-hidden />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {target.faults.length > 0 && (
          <Menu.Item fw={600} onClick={() => act.mutate({ action: "restore" })}>
            Clear all faults
          </Menu.Item>
        )}
        {groups.map(({ heading, faults, params }) => (
          <Fragment key={heading}>
            <Menu.Label>{heading}</Menu.Label>
            {faults.map((fault) => (
              <Menu.Item key={fault} onClick={() => act.mutate({ action: "fail", params: { ...params, fault } })}>
                {FAULT_NAMES[fault]}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
