import { Button, Popover, TextInput } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import { IconLink } from "@tabler/icons-react";
import type { ReactElement } from "react";

/** Copies the page's address. Plain HTTP has no clipboard, so there it is shown, selected. */
export function CopyLinkButton(): ReactElement {
  const { copy, copied, error, reset } = useClipboard();
  return (
    <Popover opened={error !== null} onDismiss={reset} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button
          variant="default"
          leftSection={<IconLink size={14} aria-hidden />}
          onClick={() => copy(window.location.href)}
        >
          {copied ? "Copied" : "Copy link"}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <TextInput
          size="xs"
          w={280}
          readOnly
          label="Press Ctrl-C to copy"
          value={window.location.href}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      </Popover.Dropdown>
    </Popover>
  );
}
