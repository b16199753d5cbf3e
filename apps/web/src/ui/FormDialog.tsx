import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ComponentProps, ReactElement, ReactNode } from "react";

interface FormDialogProps {
  title: string;
  /** The button's word. */
  verb: string;
  busy: boolean;
  size?: "lg";
  /** A further button, at the other end from Cancel and the verb. */
  extraAction?: ReactNode;
  onSubmit: NonNullable<ComponentProps<"form">["onSubmit"]>;
  onClose: () => void;
  children: ReactNode;
}

/** A stray click beside it does not throw away what was typed. Render it only while it is open. */
export function FormDialog({
  title,
  verb,
  busy,
  size,
  extraAction,
  onSubmit,
  onClose,
  children,
}: FormDialogProps): ReactElement {
  return (
    <Modal opened size={size} title={title} onClose={onClose} closeOnClickOutside={false}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(event);
        }}
      >
        <Stack gap="sm">
          {children}
          <Group gap="xs" mt="xs">
            {extraAction}
            <Button variant="default" onClick={onClose} ml="auto">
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
