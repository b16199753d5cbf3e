import { IconChevronRight } from "@tabler/icons-react";
import { Fragment, type ReactElement, useState } from "react";
import { Tag } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { AttributeDetails, Description } from "./AttributeDetails.tsx";
import { AttributeValue } from "./AttributeValue.tsx";
import styles from "./inspector.module.css";
import { gridOf, type Section, type Shown } from "./sections.ts";

/** Open when asked for, until the page's own switch for all details changes. */
function useOpen(all: boolean): [boolean, () => void] {
  const [choice, setChoice] = useState({ all, open: all });
  const open = choice.all === all ? choice.open : all;
  return [open, () => setChoice({ all, open: !open })];
}

function Toggle({ open, onClick, children }: { open: boolean; onClick: () => void; children: string }): ReactElement {
  return (
    <button type="button" className={styles.toggle} aria-expanded={open} onClick={onClick}>
      <IconChevronRight size={12} aria-hidden />
      {children}
    </button>
  );
}

function AttributeRow({ attribute, detailed }: { attribute: Shown; detailed: boolean }): ReactElement {
  const [open, toggle] = useOpen(detailed);
  return (
    <li className={styles.attribute}>
      <div className={styles.line}>
        <Toggle open={open} onClick={toggle}>
          {attribute.label}
        </Toggle>
        {attribute.obsolete && <Tag title="Later software replaces this attribute">obsolete</Tag>}
        <AttributeValue attribute={attribute} />
      </div>
      {attribute.problem && (
        <p className={styles.description} data-whole>
          {attribute.problem}
        </p>
      )}
      <Description text={attribute.description} whole={open} />
      {open && <AttributeDetails attribute={attribute} />}
    </li>
  );
}

function ElementTable({ section }: { section: Section }): ReactElement {
  const { columns, rows } = gridOf(section.attributes);
  const [rowLabel, columnLabel] = section.indexLabels;
  const isList = section.shape === "list";
  return (
    <div className={styles.scroller} tabIndex={columnLabel ? 0 : undefined}>
      <table className={styles.elements} aria-label={section.label}>
        <thead>
          {columnLabel && (
            <tr>
              <td />
              <th colSpan={columns.length} scope="colgroup">
                {columnLabel}
              </th>
            </tr>
          )}
          <tr>
            <th scope="col">{isList ? "Entry" : rowLabel}</th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column || "Value"}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ heading, cells }, position) => (
            <tr key={heading}>
              <th scope="row">{isList ? position + 1 : heading}</th>
              {cells.map((cell, column) => (
                <td key={columns[column]} title={cell?.problem ?? undefined}>
                  {cell ? <AttributeValue attribute={cell} /> : <span className="muted">–</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Elements({ section, detailed }: { section: Section; detailed: boolean }): ReactElement {
  const [open, toggle] = useOpen(detailed);
  return (
    <>
      <ElementTable section={section} />
      <div className={styles.attribute}>
        <div className={styles.line}>
          <Toggle open={open} onClick={toggle}>
            Details
          </Toggle>
          {section.attributes[0]?.obsolete && <Tag title="Later software replaces this attribute">obsolete</Tag>}
        </div>
        <Description text={section.description} whole={open} />
        {open &&
          section.attributes.map((attribute) => (
            <Fragment key={attribute.oid}>
              {attribute.problem && (
                <p className={styles.description} data-whole>
                  {attribute.problem}
                </p>
              )}
              <AttributeDetails attribute={attribute} />
            </Fragment>
          ))}
      </div>
    </>
  );
}

export function SectionPanel({ section, detailed }: { section: Section; detailed: boolean }): ReactElement {
  const { label, shape, attributes, note } = section;
  return (
    <Panel title={label} flush>
      {note && <p className={styles.note}>{note}</p>}
      {shape === "group" ? (
        <ul className={styles.attributes}>
          {attributes.map((attribute) => (
            <AttributeRow key={attribute.oid} attribute={attribute} detailed={detailed} />
          ))}
        </ul>
      ) : (
        attributes.length > 0 && <Elements section={section} detailed={detailed} />
      )}
    </Panel>
  );
}
