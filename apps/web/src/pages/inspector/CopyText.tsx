import { ActionIcon } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import { IconCheck, IconCopy } from "@tabler/icons-react";
import { type ReactElement, useRef } from "react";
import styles from "./inspector.module.css";

export function CopyText({ text, what }: { text: string; what: string }): ReactElement {
  const clipboard = useClipboard();
  const code = useRef<HTMLElement>(null);
  function copy(): void {
    if (window.isSecureContext) {
      clipboard.copy(text);
      return;
    }
    // Over plain HTTP there is no clipboard API. The text stays selected, which shows what was copied.
    if (code.current) window.getSelection()?.selectAllChildren(code.current);
    document.execCommand("copy");
  }
  return (
    <span className={styles.copy}>
      <code ref={code}>{text}</code>
      <ActionIcon
        variant="subtle"
        color="gray"
        size={24}
        aria-label={clipboard.copied ? "Copied" : `Copy ${what}`}
        onClick={copy}
      >
        {clipboard.copied ? <IconCheck size={14} /> : <IconCopy size={14} />}
      </ActionIcon>
    </span>
  );
}
