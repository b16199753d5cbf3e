import { Pill } from "@mantine/core";
import type { ReactNode } from "react";
import { useUrlState } from "../../routing/url-state.ts";

/** The component that a link from its page narrowed the list to. */
export function Scope({ name }: { name: string }): ReactNode {
  const [url, setUrl] = useUrlState();
  return (
    url[name] && (
      <Pill
        withRemoveButton
        onRemove={() => setUrl({ [name]: undefined, page: undefined })}
        removeButtonProps={{ "aria-label": `Show more than ${url[name]}`, "aria-hidden": false, tabIndex: 0 }}
      >
        {url[name]}
      </Pill>
    )
  );
}
