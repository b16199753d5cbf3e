import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { alarmEnterprise, catalogOf } from "@trunkwatch/mib";
import { sendTrap } from "@trunkwatch/simulator/agent";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../testing/server.ts";
import { startSnmptrapd } from "../notify/testing/programs.ts";
import { alarmTrap } from "../testing/nodes.ts";
import { startTrapServer } from "./testing/trap-server.ts";

const SWITCH = "127.0.0.5";

it("takes the traps that snmptrapd forwards, by agent-addr and by the address that it adds", async () => {
  const alerting = await startTrapServer({ rules: [], settings: { trapRelays: "127.0.0.1" } });
  await alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, {
    host: SWITCH,
    community: "public",
    paused: true,
  });
  const relay = await startSnmptrapd(
    `authCommunity net public\naddForwarderInfo yes\nforward default udp:127.0.0.1:${alerting.port}\n`,
  );
  const via = (from, version) => {
    const trap = { ...alarmTrap({ componentName: "FS" }, { version }), agentAddress: from };
    return alerting.outcomeOf(() => sendTrap({ host: "127.0.0.1", port: relay.port, from }, trap));
  };
  for (const version of ["1", "2c"])
    expect([await via(SWITCH, version), await via("127.0.0.6", version)]).toEqual(["accepted", "unknownAddress"]);
});

it("answers snmpinform once the alarm is stored", async () => {
  const alerting = await startTrapServer();
  const component = [catalogOf("magellan").attribute("componentName").oid, "s", "EM/ALPHA FS"];
  const args = [
    "-m",
    "",
    "-v2c",
    "-c",
    "public",
    "-t",
    "30",
    "-r",
    "0",
    `127.0.0.1:${alerting.port}`,
    "1",
    `${alarmEnterprise("magellan")}.0.2`,
  ];
  await promisify(execFile)("snmpinform", [...args, ...component], {
    env: { ...process.env, SNMP_PERSISTENT_DIR: scratchFolder() },
  });
  expect(await alerting.alerts()).toMatchObject([{ source: "trap", severity: "major", state: "firing" }]);
});
