import {
  assignInputSchema,
  commentInputSchema,
  silenceInputSchema,
  ticketInputSchema,
} from "@trunkwatch/api/alert-handover";
import { alertActionSchema, changedSchema } from "@trunkwatch/api/alerts";
import type { z } from "zod";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import {
  type Action,
  acknowledge,
  act,
  addComment,
  clearByHand,
  setField,
  silenceFor,
  take,
  unacknowledge,
  unsilence,
} from "./actions.ts";

type Common = z.infer<typeof alertActionSchema>;

export function actionRoutes(api: Api, services: Services): void {
  function route<Body extends Common>(
    name: string,
    summary: string,
    schema: z.ZodType<Body>,
    actionOf: (body: Body) => Action,
  ): void {
    const body: z.ZodType<Common> = schema;
    api.post(
      `/alerts/${name}`,
      operation("operator", summary, { body, response: { 200: changedSchema } }),
      async ({ body: input, actor }) => {
        const remark = { actor: actor.name, comment: input.comment || null };
        return { changed: await act(services, actionOf(input as Body), input.ids, remark) };
      },
    );
  }
  route("acknowledge", "Acknowledge alerts", alertActionSchema, () => acknowledge);
  route("unacknowledge", "Unacknowledge alerts", alertActionSchema, () => unacknowledge);
  route("clear", "Clear switches' alarms by hand", alertActionSchema, () => clearByHand);
  route("comment", "Comment on incidents", commentInputSchema, () => addComment);
  route("take", "Take incidents", alertActionSchema, () => take);
  route("assign", "Assign incidents", assignInputSchema, ({ assignee }) => setField("assignee", assignee || null));
  route("ticket", "Set incidents' ticket", ticketInputSchema, ({ ticket }) => setField("ticket", ticket || null));
  route("silence", "Silence alerts", silenceInputSchema, ({ minutes }) => silenceFor(minutes));
  route("unsilence", "End alerts' silence", alertActionSchema, () => unsilence);
}
