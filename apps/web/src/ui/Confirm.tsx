import { Button, Group, Modal } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

interface ConfirmProps {
  title: string;
  /** The button's word, such as `Remove`. */
  verb: string;
  busy?: boolean;
  onConfirm: () => void;
  onClose: () => void;
  /** What will be lost. */
  children: ReactNode;
}

/** Asks before something that cannot be undone. Render it only while it is open. */
export function Confirm({ title, verb, busy, onConfirm, onClose, children }: ConfirmProps): ReactElement {
  return (
    <Modal opened title={title} onClose={onClose}>
      {children}
      <Group justify="flex-end" gap="xs" mt="lg">
        <Button variant="default" onClick={onClose} data-autofocus>
          Cancel
        </Button>
        <Button color="red" loading={busy} onClick={onConfirm}>
          {verb}
        </Button>
      </Group>
    </Modal>
  );
}
