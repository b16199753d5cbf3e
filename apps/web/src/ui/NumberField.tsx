import { TextInput, type TextInputProps } from "@mantine/core";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { exactText, type NumberRules, readNumber } from "../format/typed-number.ts";

/** A number once it is understood. Otherwise the text as typed, which is "" for an empty field. */
export type NumberText = number | string;

export interface NumberFieldProps
  extends NumberRules,
    Omit<TextInputProps, "value" | "defaultValue" | "onChange" | "min" | "max"> {
  value?: NumberText | null;
  onChange: (value: NumberText) => void;
}

/** Takes units, exponents and decimal commas, and says what it understood. Its form is not sent while it is refused. */
export function NumberField({ value, onChange, unit, whole, min, max, ...input }: NumberFieldProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<{ text: string; value: NumberText }>();
  // `5e` and `5 Mbi` are on the way to a number, so a refusal waits until typing ends.
  const [typing, setTyping] = useState(false);
  const text = typed && typed.value === (value ?? "") ? typed.text : String(value ?? "");
  const rules = { unit, whole, min, max };
  const read = text.trim() === "" ? undefined : readNumber(text, rules);
  const problem = read && "problem" in read ? read.problem : undefined;
  const understood = read && "value" in read ? exactText(read.value, unit) : undefined;
  const isPlain = understood === undefined || parseFloat(understood).toString() === text.trim();

  useEffect(() => {
    if (!problem) return;
    const form = field.current?.form;
    function hold(event: SubmitEvent): void {
      event.preventDefault();
      event.stopPropagation();
      setTyping(false);
      field.current?.closest("details")?.setAttribute("open", "");
      field.current?.focus();
    }
    form?.addEventListener("submit", hold);
    return () => form?.removeEventListener("submit", hold);
  }, [problem]);

  function change(next: string): void {
    const result = readNumber(next, rules);
    const meant = "value" in result ? result.value : next.trim();
    setTyped({ text: next, value: meant });
    setTyping(true);
    onChange(meant);
  }

  return (
    <TextInput
      autoComplete="off"
      spellCheck={false}
      maxLength={40}
      rightSection={unit && <span className="muted">{unit}</span>}
      rightSectionWidth={unit ? unit.length * 7 + 16 : undefined}
      rightSectionPointerEvents="none"
      {...input}
      ref={field}
      value={text}
      onChange={({ currentTarget }) => change(currentTarget.value)}
      onBlur={(event) => {
        setTyping(false);
        input.onBlur?.(event);
      }}
      description={problem && typing ? problem : isPlain ? input.description : `Read as ${understood}`}
      error={problem ? !typing && problem : input.error}
    />
  );
}
