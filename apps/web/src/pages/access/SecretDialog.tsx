import { Button, Group, Modal, Stack, Textarea } from "@mantine/core";
import { type ReactElement, type ReactNode, useRef, useState } from "react";

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  /** How to use it. */
  children: ReactNode;
}

/** Shows a secret for the only time, so a stray click does not close it. */
export function SecretDialog({ title, label, secret, onClose, children }: SecretDialogProps): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState(false);

  function copy(): void {
    field.current?.select();
    // navigator.clipboard does not exist on plain HTTP.
    setCopied(document.execCommand("copy"));
  }

  return (
    <Modal opened title={title} size="lg" closeOnClickOutside={false} onClose={onClose}>
      <Stack gap="sm">
        <Textarea
          ref={field}
          label={label}
          description="Copy it now: it is not shown again."
          value={secret}
          readOnly
          autosize
          spellCheck={false}
          styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)", wordBreak: "break-all" } }}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <p>{children}</p>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Done
          </Button>
          <Button onClick={copy} data-autofocus>
            {copied ? "Copied" : "Copy"}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
