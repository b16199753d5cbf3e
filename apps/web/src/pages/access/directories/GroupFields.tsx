import { Textarea, type TextareaProps } from "@mantine/core";
import { ROLES, type Role } from "@trunkwatch/api/access";
import type { GroupRoles } from "@trunkwatch/api/directories";
import type { ReactElement } from "react";
import { capitalize } from "../../../format/words.ts";

export type GroupTexts = Record<Role, string>;

function byRole<Value>(valueFor: (role: Role) => Value): Record<Role, Value> {
  return { viewer: valueFor("viewer"), operator: valueFor("operator"), admin: valueFor("admin") };
}

export function groupTexts(groups: GroupRoles | undefined): GroupTexts {
  return byRole((role) => groups?.[role].join("\n") ?? "");
}

export function groupLists(texts: GroupTexts): GroupRoles {
  return byRole((role) => texts[role].split("\n").filter((line) => line.trim()));
}

interface GroupFieldsProps {
  example: string;
  inputProps: (path: string) => TextareaProps;
}

export function GroupFields({ example, inputProps }: GroupFieldsProps): ReactElement[] {
  return ROLES.toReversed().map((role, index) => (
    <Textarea
      key={role}
      label={`${capitalize(role)} groups`}
      autosize
      spellCheck={false}
      {...inputProps(`groups.${role}`)}
      {...(index === 0 && {
        description: `One on each line, such as ${example}. A user in none of the groups cannot sign in.`,
        error: inputProps(`groups.${role}`).error ?? inputProps("groups").error,
      })}
    />
  ));
}
