import { idSchema, labelInputSchema, labelSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import { saveLabel } from "../../network/labels/store.ts";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";

export function labelsFeature({ db, bus, network }: Services): Feature {
  return {
    routes(api) {
      api.get(
        "/labels",
        operation("viewer", "Operators' labels and notes", {
          querystring: pageQuerySchema.extend({
            switchId: idSchema.optional(),
            component: labelSchema.shape.component.optional(),
          }),
          response: { 200: listOf(labelSchema) },
        }),
        ({ query }) => {
          const wanted = query.component?.toLowerCase();
          const labels = network
            .all(query)
            .flatMap((view) => (wanted ? (view.labels.get(wanted) ?? []) : [...view.labels.values()]));
          return { items: labels.slice(query.offset, query.offset + query.limit), total: labels.length };
        },
      );

      api.put(
        "/labels",
        operation("operator", "Set or remove a component's label and note", {
          body: labelInputSchema,
          response: { 200: labelSchema },
        }),
        async ({ body }) => {
          const label = {
            ...body,
            switchId: network.get(body.switchId).id,
            label: body.label || null,
            note: body.note || null,
          };
          await saveLabel(db, label);
          bus.publish({ topics: ["switches", "labels", "readings"], switchId: label.switchId });
          await network.settled();
          return label;
        },
      );
    },
  };
}
