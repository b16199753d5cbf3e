import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { freePort } from "../../../testing/postgres.ts";
import { BASE_MIBS, OUR_MIB, PATIENCE, selfSigned, startDaemon, startSnmptrapd } from "./testing/programs.ts";
import { addChannel, label, startBusyServer } from "./testing/setup.ts";

const LABEL = 'Très "chargé" [a]\\b';
const testOf =
  ({ server }) =>
  async (destination) =>
    (await server.call("POST", "/channels/test", { destination })).error;

it("rsyslog parses set and clear over UDP, TCP and TLS with a client certificate", async () => {
  const [udp, tcp, tls] = [await freePort(), await freePort(), await freePort()];
  const [ours, theirs] = [selfSigned("trunkwatch"), selfSigned("rsyslog")];
  const rsyslog = await startDaemon(
    "rsyslogd",
    `global(defaultNetstreamDriverCAFile="${ours.certFile}" defaultNetstreamDriverCertFile="${theirs.certFile}"
       defaultNetstreamDriverKeyFile="${theirs.keyFile}" processInternalMessages="on")
     module(load="imudp") module(load="imtcp") module(load="mmpstrucdata")
     input(type="imudp" name="udp" address="127.0.0.1" port="${udp}")
     input(type="imtcp" name="tcp" address="127.0.0.1" port="${tcp}")
     input(type="imtcp" name="tls" address="127.0.0.1" port="${tls}"
       streamDriver.name="ossl" streamDriver.mode="1" streamDriver.authMode="x509/certvalid")
     template(name="parsed" type="string"
       string="%inputname%\\t%app-name%\\t%pri-text%\\t%msgid%\\t%$!rfc5424-sd%\\t%msg%\\n")
     action(type="mmpstrucdata")
     action(type="omfile" file="$LOG" template="parsed")`,
    (file, folder) => ["-n", "-f", file, "-i", `${folder}/pid`],
    "] start",
  );
  const alerting = await startBusyServer();
  const syslog = (port, protocol) => ({ type: "syslog", host: "127.0.0.1", port, protocol });
  const secure = {
    ...syslog(tls, "tls"),
    caCertificate: theirs.cert,
    clientCertificate: ours.cert,
    clientKey: ours.key,
  };
  const test = testOf(alerting);
  await expect.poll(() => test(syslog(udp)), PATIENCE).toBeNull();
  for (const destination of [syslog(udp), syslog(tcp, "tcp"), secure]) await addChannel(alerting, destination);
  await label(alerting, LABEL);
  await alerting.play(91, 10);

  const [{ id }] = await alerting.alerts();
  await expect.poll(() => rsyslog.lines(/\t(SET|CLEAR)\t/), PATIENCE).toHaveLength(6);
  for (const input of ["udp", "tcp", "tls"]) {
    const parsed = rsyslog.lines(new RegExp(`^${input}\ttrunkwatch\t.*\t(SET|CLEAR)\t`)).map((line) => {
      const [, , priority, action, data, text] = line.split("\t");
      return { priority, action, text, ...JSON.parse(data)["alarm@32473"] };
    });
    const alarm = { id, name: "Busy", switch: "ALPHA", component: "Trk/10", label: LABEL };
    expect(parsed).toMatchObject([
      { ...alarm, priority: "local0.crit", action: "SET", severity: "major", text: expect.stringContaining("91%") },
      { ...alarm, priority: "local0.notice", action: "CLEAR", severity: "cleared" },
    ]);
  }

  expect(await test({ ...secure, caCertificate: null })).toBe(
    "The receiver's certificate is not signed by a trusted CA",
  );
  expect(await test({ ...secure, clientCertificate: null, clientKey: null })).toMatch(
    /requires a client certificate|dropped/,
  );
  const shown = JSON.stringify([await alerting.server.get("/channels"), await alerting.server.get("/audit-log")]);
  expect(shown).not.toContain("PRIVATE KEY");
});

it("our MIB passes smilint", () => {
  const { stdout, stderr, status } = spawnSync("smilint", ["-c", "/dev/null", "-l", "6", OUR_MIB], {
    env: { ...process.env, SMIPATH: BASE_MIBS },
    encoding: "utf8",
  });
  expect([status, stdout + stderr]).toEqual([0, ""]);
});

it("snmptrapd reads set and clear by our MIB, as traps and as informs", async () => {
  const trapd = await startSnmptrapd("authCommunity log hunter22\n");
  const alerting = await startBusyServer();
  const manager = { type: "snmpTrap", host: "127.0.0.1", port: trapd.port, community: "hunter22" };
  for (const inform of [false, true]) await addChannel(alerting, { ...manager, inform });
  await label(alerting, "Bank");
  await alerting.play(91, 10);

  const [{ id }] = await alerting.alerts();
  await expect.poll(() => trapd.lines(/twAlarmId/), PATIENCE).toHaveLength(4);
  for (const pdu of [/^TRAP2/, /^INFORM/]) {
    const parsed = trapd
      .lines(pdu)
      .map((line) =>
        Object.fromEntries(
          [...line.matchAll(/twAlarm(\w+)\.0 = ([^\t]*)|= (twAlarm\w+)/g)].map(([, name = "Trap", value, trap]) => [
            name,
            value ?? trap,
          ]),
        ),
      );
    const alarm = {
      Id: id,
      Name: "Busy",
      Switch: "ALPHA",
      Component: "Trk/10",
      Label: "Bank",
      Url: `https://noc.example/alerts/${id}`,
    };
    expect(parsed).toMatchObject([
      {
        ...alarm,
        Trap: "twAlarmSet",
        Severity: "major",
        Time: "2026-03-02T12:01:00.000Z",
        Text: expect.stringContaining("91%"),
      },
      { ...alarm, Trap: "twAlarmClear", Severity: "cleared", Time: "2026-03-02T12:02:00.000Z" },
    ]);
  }
  expect(trapd.output()).not.toContain("Wrong Type");
  expect(await testOf(alerting)({ ...manager, inform: true, community: "wrong" })).toContain("not acknowledged");
  const shown = [await alerting.server.get("/channels"), await alerting.server.get("/audit-log")];
  expect(JSON.stringify(shown)).not.toContain("hunter22");
});
