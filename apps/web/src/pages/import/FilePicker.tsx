import { Button, FileButton } from "@mantine/core";
import { MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import { type DragEvent, type ReactElement, useRef, useState } from "react";
import { formatNumber } from "../../format/quantity.ts";
import styles from "./import.module.css";

interface FilePickerProps {
  /** The file's name. */
  chosen: string | undefined;
  maxRows: number;
  onPick: (file: File) => void;
}

export function FilePicker({ chosen, maxRows, onPick }: FilePickerProps): ReactElement {
  const reset = useRef<() => void>(null);
  const [isOver, setOver] = useState(false);

  function pick(file: File | null | undefined): void {
    if (file) onPick(file);
    // Or choosing the same file again, once it is corrected, would do nothing.
    reset.current?.();
  }

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") pick(event.dataTransfer.files[0]);
  }

  return (
    <section
      aria-label="File"
      className={styles.picker}
      data-over={isOver || undefined}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <FileButton resetRef={reset} onChange={pick} accept=".xlsx,.csv,.tsv,.txt,text/csv">
        {(props) => (
          <Button {...props} variant={chosen ? "default" : "filled"}>
            {chosen ? "Choose again" : "Choose a file"}
          </Button>
        )}
      </FileButton>
      {chosen ? (
        <strong>{chosen}</strong>
      ) : (
        <span className="muted">
          or drop it here. Up to {formatNumber(maxRows)} rows and {MAX_IMPORT_BYTES / 1e6} MB.
        </span>
      )}
    </section>
  );
}
