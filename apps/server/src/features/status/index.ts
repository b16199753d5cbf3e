import { statusSchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { diskSpaceJob } from "./disk.ts";
import { statusOf } from "./status.ts";
import { MAX_STREAMS, Streams } from "./streams.ts";

export { statusOf } from "./status.ts";

export function statusFeature(services: Services): Feature {
  const streams = new Streams(services);
  return {
    jobs: services.dialect === "sqlite" ? [diskSpaceJob(services)] : [],
    routes(api) {
      api.get("/status", operation("viewer", "The server's own state", { response: { 200: statusSchema } }), () =>
        statusOf(services),
      );

      api.get(
        "/stream",
        {
          ...operation("viewer", "Server-sent events: `status`, and `change` with what to refetch", {}),
          exposeHeadRoute: false,
        },
        (request, reply) => {
          if (streams.size >= MAX_STREAMS) throw new HttpError(503, `A server takes at most ${MAX_STREAMS} streams`);
          const response = reply.hijack().raw;
          streams.add(response);
          response.on(
            "close",
            request.whenRevoked(() => streams.revoke(response)),
          );
        },
      );
    },
  };
}
