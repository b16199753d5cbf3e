import type { ReactElement, ReactNode } from "react";
import { request } from "../api/client.ts";
import { useAction } from "../api/queries.ts";
import { Confirm } from "./Confirm.tsx";

interface RemovalProps {
  verb: "Remove" | "Revoke";
  path: string;
  row: { id: string; name: string };
  onClose: () => void;
  children: ReactNode;
}

export function Removal({ verb, path, row, onClose, children }: RemovalProps): ReactElement {
  const remove = useAction({
    run: () => request(`${path}/${row.id}`, { method: "DELETE" }),
    topics: ["access"],
    onSuccess: onClose,
  });
  return (
    <Confirm
      title={`${verb} ${row.name}?`}
      verb={verb}
      busy={remove.isPending}
      onConfirm={() => remove.mutate()}
      onClose={onClose}
    >
      {children}
    </Confirm>
  );
}
