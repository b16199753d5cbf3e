import { useDisclosure, useHotkeys } from "@mantine/hooks";
import { IconSearch } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { SearchDialog } from "./SearchDialog.tsx";
import styles from "./search.module.css";

export function SearchButton(): ReactElement {
  const [open, dialog] = useDisclosure();
  // Ctrl-K works inside a field too; a slash there is part of a component's name.
  useHotkeys([["mod+K", dialog.open]], []);
  useHotkeys([
    ["/", dialog.open],
    ["shift+/", dialog.open],
  ]);
  return (
    <>
      <button
        type="button"
        className={styles.button}
        aria-label="Search"
        aria-keyshortcuts="Control+K /"
        onClick={dialog.open}
      >
        <IconSearch size={15} aria-hidden />
        <span>Search nodes, components, labels</span>
        <kbd>/</kbd>
      </button>
      {open && <SearchDialog onClose={dialog.close} />}
    </>
  );
}
