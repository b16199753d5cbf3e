import { bulkResultSchema, bulkTagsResultSchema, bulkTagsSchema, switchIdsSchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { editSwitches, removeSwitch } from "./changes.ts";

export function bulkRoutes(api: Api, services: Services, features: readonly Feature[]): void {
  const schemas = { body: switchIdsSchema, response: { 200: bulkResultSchema } };

  function viewsOf(ids: readonly string[]): SwitchView[] {
    return [...new Set(ids)].map((id) => {
      const view = services.network.find(id);
      if (!view) throw new HttpError(404, `There is no switch ${id}, so nothing was changed`);
      return view;
    });
  }

  for (const [action, summary, paused] of [
    ["pause", "Pause switches", true],
    ["resume", "Resume switches", false],
  ] as const) {
    api.post(`/switches/${action}`, operation("admin", summary, schemas), async ({ body }) => ({
      changed: await editSwitches(services, viewsOf(body.ids), (now) => (now.paused === paused ? null : { paused })),
    }));
  }

  api.post(
    "/switches/tag",
    operation("admin", "Tag switches", { body: bulkTagsSchema, response: { 200: bulkTagsResultSchema } }),
    async ({ body: { ids, add, remove } }) => {
      const changed = await editSwitches(services, viewsOf(ids), (now) => {
        const tags = [...new Set([...now.tags, ...add])].filter((tag) => !remove.includes(tag));
        return tags.join("\n") === now.tags.join("\n") ? null : { tags };
      });
      return { changed, add, remove };
    },
  );

  api.post("/switches/remove", operation("admin", "Remove switches and their history", schemas), async ({ body }) => {
    const views = viewsOf(body.ids);
    // A transaction for each, since deleting a switch's history holds up the polls of the others.
    for await (const { id } of paced(views)) await removeSwitch(services, features, id);
    return { changed: views.length };
  });
}
