import type { ReactElement, ReactNode } from "react";
import { request } from "../api/client.ts";
import { type QueryTopic, useAction } from "../api/queries.ts";
import { Confirm } from "./Confirm.tsx";

const DONE = { Delete: "Deleted", Remove: "Removed", Revoke: "Revoked" };

interface DeleteDialogProps {
  verb?: keyof typeof DONE;
  name: string;
  /** Gets the DELETE request. */
  path: string;
  topics: readonly QueryTopic[];
  onClose: () => void;
  /** What will follow. */
  children: ReactNode;
}

export function DeleteDialog({
  verb = "Delete",
  name,
  path,
  topics,
  onClose,
  children,
}: DeleteDialogProps): ReactElement {
  const remove = useAction({
    run: () => request(path, { method: "DELETE" }),
    topics,
    done: `${DONE[verb]} ${name}`,
    onSuccess: onClose,
  });
  return (
    <Confirm
      title={`${verb} ${name}?`}
      verb={verb}
      busy={remove.isPending}
      onConfirm={() => remove.mutate()}
      onClose={onClose}
    >
      {children}
    </Confirm>
  );
}
