import type { CompileError, Reporter } from "../../diagnostics/index.ts";
import type { Expr } from "../ast.ts";
import type { UnexpectedToken } from "../convert/context.ts";
import type { Token } from "../tokens/token.ts";

export interface Surroundings {
  tokens: Token[];
  reporter: Reporter;
  fragment: (from: number, to: number) => Expr | null;
}

export function explain({ tokens, reporter }: Surroundings, { index, unfinishedTry }: UnexpectedToken): CompileError {
  if (unfinishedTry !== undefined) return reporter.error(tokens[index], "expected-handler");
  return reporter.error(tokens[index], tokens[index].kind === "INDENT" ? "unexpected-indent" : "invalid-syntax");
}
