import type { Stmt } from "../parse/ast.ts";

function expandTabs(line: string): string {
  return line.split("\t").reduce((text, next) => text + " ".repeat(8 - (text.length % 8)) + next);
}

export function rawDocstring([first]: readonly Stmt[]): string | undefined {
  if (first?.kind !== "Expr" || first.value.kind !== "Constant" || first.value.value.type !== "str") return undefined;
  return first.value.value.value;
}

/** A body's docstring without its common indentation, as CPython stores it. */
export function docstringOf(body: readonly Stmt[]): string | undefined {
  const raw = rawDocstring(body);
  if (raw === undefined) return undefined;
  const [first, ...rest] = raw.split("\n").map(expandTabs);
  const indents = rest.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  const margin = indents.length > 0 ? indents.reduce((a, b) => Math.min(a, b)) : 0;
  const dedent = (line: string): string => line.slice(Math.min(margin, line.search(/[^ ]|$/)));
  return [first.replace(/^ +/, ""), ...rest.map(dedent)].join("\n");
}
