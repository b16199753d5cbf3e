import type { ReactElement, ReactNode } from "react";
import { Page } from "../../ui/Page.tsx";
import { useRefreshedAnswers } from "./answers.ts";
import { planningLink, QUESTIONS, type Question } from "./links.ts";

const TABS = Object.entries(QUESTIONS).map(([question, label]) => ({
  label,
  link: planningLink(question as Question),
}));

export function PlanningPage({ description, children }: { description: string; children: ReactNode }): ReactElement {
  useRefreshedAnswers();
  return (
    <Page title="Planning" description={description} tabs={TABS}>
      {children}
    </Page>
  );
}
