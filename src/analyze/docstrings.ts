import type { Stmt } from "../parse/ast.ts";
import { textOf } from "./constants.ts";

function expandTabs(line: string): string {
  return line.split("\t").reduce((text, next) => text + " ".repeat(8 - (text.length % 8)) + next);
}

/** A body's docstring without its common indentation, as CPython stores it. */
export function docstringOf([opening]: readonly Stmt[]): string | undefined {
  const raw = opening?.kind === "Expr" ? textOf(opening.value) : undefined;
  if (raw === undefined) return undefined;
  const [first, ...rest] = raw.split("\n").map(expandTabs);
  const indents = rest.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  const margin = indents.length > 0 ? indents.reduce((a, b) => Math.min(a, b)) : 0;
  const dedent = (line: string): string => line.slice(Math.min(margin, line.search(/[^ ]|$/)));
  return [first.replace(/^ +/, ""), ...rest.map(dedent)].join("\n");
}
