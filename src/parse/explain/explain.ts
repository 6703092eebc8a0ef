// From the first token that the grammar refuses to CPython's message for that mistake.
import type { CompileError } from "../../diagnostics/index.ts";
import type { UnexpectedToken } from "../unexpected-token.ts";
import { badField, bracketRules } from "./brackets.ts";
import { expressionRules } from "./expressions.ts";
import { Site, type Surroundings } from "./site.ts";
import { layoutRules, statementRules } from "./statements.ts";

/** Recognises one kind of mistake. */
export type Rule = (site: Site) => CompileError | null;

export function explain(around: Surroundings, { index, unfinishedTry }: UnexpectedToken): CompileError {
  const site = new Site(around, index);
  if (unfinishedTry !== undefined) return site.error(index, "expected-handler");
  for (const rule of [...layoutRules, ...bracketRules, ...expressionRules, badField, ...statementRules]) {
    const error = rule(site);
    if (error) return error;
  }
  return site.error(index, "invalid-syntax");
}
