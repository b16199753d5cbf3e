import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ComponentProps, ReactElement, ReactNode } from "react";

interface FormDialogProps {
  title: string;
  /** The button's word. */
  verb: string;
  busy: boolean;
  size?: "lg";
  onSubmit: ComponentProps<"form">["onSubmit"];
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog({ title, verb, busy, size, onSubmit, onClose, children }: FormDialogProps): ReactElement {
  return (
    <Modal opened size={size} title={title} onClose={onClose}>
      <form onSubmit={onSubmit} noValidate>
        <Stack gap="sm">
          {children}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={busy}>
              {verb}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
