import type { LinkProps } from "@tanstack/react-router";
import type { UrlState } from "../../routing/url-state.ts";

export const QUESTIONS = {
  route: "Which route?",
  fit: "Will it fit?",
  failure: "What if it fails?",
  forecast: "When is it full?",
  usage: "What is still in use?",
} as const;
export type Question = keyof typeof QUESTIONS;

export function planningLink(question: Question, search: UrlState = {}): LinkProps {
  return { to: `/planning/${question}` as LinkProps["to"], search };
}
