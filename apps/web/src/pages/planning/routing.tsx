import type { Routing } from "@trunkwatch/api/planning";
import { PNNI_CATEGORIES } from "@trunkwatch/passport/planning";
import type { ReactElement } from "react";
import { type UrlState, useUrlState } from "../../routing/url-state.ts";
import { optionsOf, stateOptions, UrlSelect } from "./fields.tsx";

interface AskedRouting extends Pick<Routing, "routing"> {
  serviceCategory: string | undefined;
  minimize: string | undefined;
}

/** What the URL asks for, without what does not apply to that routing. */
export function routingIn({ routing, serviceCategory, minimize }: UrlState): AskedRouting {
  return routing === "pnni"
    ? { routing, serviceCategory, minimize: undefined }
    : { routing: "pors", serviceCategory: undefined, minimize };
}

/** `clears` is what no longer makes sense once the routing changes. */
export function RoutingFields({ clears }: { clears?: UrlState }): ReactElement {
  const [url, setUrl] = useUrlState();
  return (
    <>
      <UrlSelect
        name="routing"
        label="Routing"
        fallback="pors"
        data={optionsOf({ pors: "PORS", pnni: "PNNI" })}
        onChange={(routing) => setUrl({ routing: routing ?? undefined, ...clears })}
      />
      {url.routing === "pnni" ? (
        <UrlSelect
          name="serviceCategory"
          label="Service category"
          fallback="cbr"
          data={stateOptions(PNNI_CATEGORIES)}
        />
      ) : (
        <UrlSelect name="minimize" label="Minimize" fallback="cost" data={stateOptions(["cost", "delay"])} />
      )}
    </>
  );
}
