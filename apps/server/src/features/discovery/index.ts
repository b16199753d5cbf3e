import { idParamsSchema, listOf } from "@trunkwatch/api";
import { DEMO_DOMAIN, DEMO_SUBNET } from "@trunkwatch/api/demo";
import {
  addDiscoveredSchema,
  addedDiscoveredSchema,
  type DiscoveryInput,
  discoveryInputSchema,
  discoverySchema,
  discoverySummarySchema,
  neighbourSchema,
} from "@trunkwatch/api/discovery";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { addressMatcher } from "../../platform/runtime/addresses.ts";
import { DAY } from "../../platform/runtime/clock.ts";
import { addDiscovered } from "./add.ts";
import { hostsOf } from "./addresses.ts";
import { describeDiscovery, summaryOf } from "./describe.ts";
import { hostsByPattern, unpolledNeighbours } from "./neighbours.ts";
import { DiscoveryRunner } from "./runner.ts";
import { deleteEndedBefore } from "./store.ts";

/** The demo asks nobody to sign in, so it must not be a way to scan a real network. */
function keepWithinDemo(hosts: readonly string[]): void {
  const isInSubnet = addressMatcher([DEMO_SUBNET]);
  const outside = hosts.find((host) => !host.endsWith(`.${DEMO_DOMAIN}`) && !isInSubnet(host));
  if (outside) {
    throw invalidField("addresses", `The demo scans only ${DEMO_SUBNET} and names in ${DEMO_DOMAIN}, not ${outside}`);
  }
}

async function hostsToScan(services: Services, { addresses, namePattern }: DiscoveryInput): Promise<string[]> {
  const neighbours = namePattern ? hostsByPattern(namePattern, await unpolledNeighbours(services)) : [];
  const hosts = hostsOf([...neighbours, ...addresses]);
  if (hosts.length === 0) throw invalidField("namePattern", "There is no unpolled neighbour to try this pattern on");
  if (services.settings.simulated) keepWithinDemo(hosts);
  return hosts;
}

export function discoveryFeature(services: Services): Feature {
  const runner = new DiscoveryRunner(services);
  const params = idParamsSchema;
  return {
    stop: () => runner.stop(),
    async expire(now) {
      await runner.all();
      await deleteEndedBefore(services.db, now - DAY);
    },
    routes(api) {
      api.post(
        "/discoveries",
        operation("admin", "Start a discovery", {
          body: discoveryInputSchema,
          response: { 201: discoverySummarySchema },
        }),
        async ({ body }, reply) =>
          reply.code(201).send(summaryOf(await runner.start(body, await hostsToScan(services, body)))),
      );

      api.get(
        "/discoveries",
        operation("admin", "Recent discoveries, newest first", { response: { 200: listOf(discoverySummarySchema) } }),
        async () => {
          const items = (await runner.all()).map(summaryOf);
          return { items, total: items.length };
        },
      );

      api.get(
        "/discoveries/:id",
        operation("admin", "A discovery's progress and results", { params, response: { 200: discoverySchema } }),
        async (request) => describeDiscovery(services, await runner.find(request.params.id)),
      );

      api.post(
        "/discoveries/:id/cancel",
        operation("admin", "Cancel a discovery", { params, response: { 200: discoverySummarySchema } }),
        async (request) => {
          await runner.cancel(request.params.id);
          return summaryOf(await runner.find(request.params.id));
        },
      );

      api.post(
        "/switches/discovered",
        operation("admin", "Add discovered switches", {
          body: addDiscoveredSchema,
          response: { 200: addedDiscoveredSchema },
        }),
        ({ body }) => addDiscovered(services, body),
      );

      api.get(
        "/neighbours",
        operation("viewer", "Neighbours that are not polled", { response: { 200: listOf(neighbourSchema) } }),
        async () => {
          const items = await unpolledNeighbours(services);
          return { items, total: items.length };
        },
      );
    },
  };
}
