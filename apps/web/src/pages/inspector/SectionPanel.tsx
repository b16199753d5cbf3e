import { useDisclosure } from "@mantine/hooks";
import { IconChevronRight } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { Tag } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { AttributeDetails, Description } from "./AttributeDetails.tsx";
import { AttributeValue } from "./AttributeValue.tsx";
import { ElementTable } from "./ElementTable.tsx";
import styles from "./inspector.module.css";
import type { Section, Shown } from "./sections.ts";

function Toggle({ open, onClick, children }: { open: boolean; onClick: () => void; children: string }): ReactElement {
  return (
    <button type="button" className={styles.toggle} aria-expanded={open} onClick={onClick}>
      <IconChevronRight size={12} aria-hidden />
      {children}
    </button>
  );
}

function AttributeRow({ attribute, detailed }: { attribute: Shown; detailed: boolean }): ReactElement {
  const [open, { toggle }] = useDisclosure();
  return (
    <li className={styles.attribute}>
      <div className={styles.line}>
        <Toggle open={open} onClick={toggle}>
          {attribute.label}
        </Toggle>
        {attribute.obsolete && <Tag title="Later software replaces this attribute">obsolete</Tag>}
        <AttributeValue attribute={attribute} />
      </div>
      <Description text={attribute.problem} whole />
      <Description text={attribute.description} whole={open} />
      {(open || detailed) && <AttributeDetails values={[attribute]} />}
    </li>
  );
}

function Elements({ section, detailed }: { section: Section; detailed: boolean }): ReactElement {
  const [open, { toggle }] = useDisclosure();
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
        {section.attributes.map(
          ({ oid, index, problem }) =>
            problem && <Description key={oid} text={`${index.join(", ")}: ${problem}`} whole />,
        )}
        {(open || detailed) && <AttributeDetails values={section.attributes} />}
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
