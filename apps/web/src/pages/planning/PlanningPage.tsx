import { useInterval } from "@mantine/hooks";
import type { ReactElement, ReactNode } from "react";
import { Page } from "../../ui/Page.tsx";
import { refreshAnswers } from "./answers.ts";
import { planningLink, QUESTIONS, type Question } from "./links.ts";

/** Answers take in the whole network, so they follow a timer and not each poll. */
const REFRESH_MS = 15_000;

const TABS = Object.entries(QUESTIONS).map(([question, label]) => ({
  label,
  link: planningLink(question as Question),
}));

export function PlanningPage({ description, children }: { description: string; children: ReactNode }): ReactElement {
  useInterval(() => document.hidden || refreshAnswers(), REFRESH_MS, { autoInvoke: true });
  return (
    <Page title="Planning" description={description} tabs={TABS}>
      {children}
    </Page>
  );
}
