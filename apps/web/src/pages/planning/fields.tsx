import { Select, type SelectProps } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { capitalize, formatState } from "../../format/words.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { NumberField, type NumberFieldProps, type NumberText } from "../../ui/NumberField.tsx";

const TYPING_MS = 250;

interface UrlField {
  /** Its name in the URL. */
  name: string;
  /** What counts while the URL has no value. A field without one is optional. */
  fallback?: string;
}

/** `scale` is how many of the URL's units one of the field's is. */
export function UrlNumber({
  name,
  fallback,
  scale = 1,
  ...input
}: UrlField & Omit<NumberFieldProps, "onChange"> & { scale?: number }): ReactElement {
  const [url, setUrl] = useUrlState();
  const text = url[name] ?? fallback;
  const value = text === undefined || Number.isNaN(Number(text)) ? "" : Number(text) / scale;
  const [draft, setDraft] = useState<NumberText>(value);
  const typing = useRef(false);
  const send = useDebouncedCallback((typed: NumberText) => {
    if (typed === "") setUrl({ [name]: undefined, page: undefined });
    else if (typeof typed === "number")
      setUrl({ [name]: String(scale === 1 ? typed : Math.round(typed * scale)), page: undefined });
  }, TYPING_MS);
  useEffect(() => {
    if (!typing.current) setDraft(value);
  }, [value]);
  return (
    <NumberField
      min={0}
      placeholder={fallback === undefined ? "Any" : String(Number(fallback) / scale)}
      {...input}
      value={draft}
      onChange={(typed) => {
        setDraft(typed);
        send(typed);
      }}
      onFocus={() => {
        typing.current = true;
      }}
      onBlur={() => {
        typing.current = false;
        send.flush();
      }}
    />
  );
}

export function UrlSelect({ name, fallback, ...select }: UrlField & SelectProps): ReactElement {
  const [url, setUrl] = useUrlState();
  const optional = fallback === undefined;
  return (
    <Select
      placeholder="Any"
      clearable={optional}
      allowDeselect={optional}
      clearButtonProps={{ "aria-label": `Clear ${select.label}` }}
      limit={200}
      value={url[name] ?? fallback ?? null}
      onChange={(value) => setUrl({ [name]: value ?? undefined, page: undefined })}
      {...select}
    />
  );
}

export interface Option {
  value: string;
  label: string;
}

export const stateOptions = (states: readonly string[]): Option[] =>
  states.map((value) => ({ value, label: /Vbr$/.test(value) ? formatState(value) : capitalize(formatState(value)) }));

export const optionsOf = (labels: Record<string, string>): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

/** Typed in Mbit/s, and kept in the URL in bit/s. */
export function RateField(field: UrlField & { label: string }): ReactElement {
  return <UrlNumber {...field} unit="Mbit/s" scale={1e6} max={4294} />;
}
