import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { MibView } from "@trunkwatch/simulator/agent";
import type { Varbind } from "@trunkwatch/snmp";
import { freePort } from "../apps/server/src/testing/postgres.ts";
import { cpuSecondsOf, launch, scratchFolder } from "./processes.ts";

export function walk(view: MibView, prefix: string): Varbind[] {
  const varbinds: Varbind[] = [];
  for (let next = view.next(prefix); next?.oid.startsWith(`${prefix}.`); next = view.next(next.oid))
    varbinds.push(next);
  return varbinds;
}

interface Module {
  version: "1" | "2c";
  view: MibView;
  /** Only those that have values. */
  columns: readonly string[];
}

interface Exporter {
  /** Answers how many values it found. */
  scrape(module: string, port: number): Promise<number>;
  cpuSeconds(): number;
}

function configOf({ version, view, columns }: Module): object {
  const metrics = columns.map((oid, place) => {
    const rows = walk(view, oid);
    const type = rows[0]?.value.type;
    const isText = type === "octets" || type === "oid" || type === "ipAddress";
    const arcs = rows.reduce((most, row) => Math.max(most, row.oid.slice(oid.length).split(".").length - 1), 0);
    const indexes = Array.from({ length: arcs }, (_, arc) => ({ labelname: `arc${arc}`, type: "gauge" }));
    return { name: `column${place}`, oid, type: isText ? "OctetString" : "gauge", indexes };
  });
  return { version: version === "1" ? 1 : 2, auth: { community: "public" }, walk: columns, metrics };
}

/** prometheus-snmp-exporter, with its default of 25 repetitions. */
export async function startExporter(modules: Record<string, Module>): Promise<Exporter> {
  const config = join(scratchFolder(), "snmp.yml");
  const configs = Object.entries(modules).map(([name, module]) => [name, configOf(module)]);
  writeFileSync(config, JSON.stringify(Object.fromEntries(configs)));
  const address = `127.0.0.1:${await freePort()}`;
  const args = [`--config.file=${config}`, `--web.listen-address=${address}`];
  const { child } = await launch("prometheus-snmp-exporter", args, /Listening on/);
  return {
    async scrape(module, port) {
      const url = `http://${address}/snmp?module=${module}&target=127.0.0.1:${port}`;
      // Compressing the reply is no part of the walk.
      const reply = await fetch(url, { headers: { "accept-encoding": "identity" } });
      return (await reply.text()).match(/^column\d+/gm)?.length ?? 0;
    },
    cpuSeconds: () => cpuSecondsOf(child.pid),
  };
}
