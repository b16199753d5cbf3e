import { type PathReply, type PathRequest, pathReplySchema, pathRequestSchema } from "@trunkwatch/api/planning";
import { findPath, TooComplex } from "@trunkwatch/passport/planning";
import { operation } from "../http/api.ts";
import { HttpError } from "../http/errors.ts";
import type { Feature, Services } from "../services.ts";
import { meshOf, nodeNamed } from "./mesh.ts";
import { recordUse } from "./usage-store.ts";

function pathFor({ network, clock }: Services, { from, to, ...request }: PathRequest): PathReply {
  const { mesh, basis } = meshOf(network, clock.now());
  try {
    return { ...findPath(mesh, nodeNamed(mesh, "from", from), nodeNamed(mesh, "to", to), request), basis };
  } catch (error) {
    throw error instanceof TooComplex ? new HttpError(422, error.message) : error;
  }
}

/** The questions only compute, so a viewer may POST them. */
export function planningFeature(services: Services): Feature {
  return {
    pollStep: recordUse,
    routes(api) {
      api.post(
        "/paths",
        operation("viewer", "The route that a new path would take, or what prevents one", {
          body: pathRequestSchema,
          response: { 200: pathReplySchema },
        }),
        ({ body }) => pathFor(services, body),
      );
    },
  };
}
