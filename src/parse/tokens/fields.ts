// The shape of a replacement field: `{expression=!r:specifier}`.
import type { Reporter } from "../../diagnostics/index.ts";
import type { Token } from "./token.ts";

/** The index of the `=`, `!`, `:` or `}` that ends the expression of the field that spans `open` to `close`. */
export function fieldExpressionEnd(tokens: readonly Token[], open: number, close = open + tokens[open].extent): number {
  let lambdas = 0;
  for (let i = open + 1; i < close; i += tokens[i].extent + 1) {
    const { kind } = tokens[i];
    if (kind === "lambda") lambdas++;
    if (kind === "FIELD_COLON" || kind === "FIELD_END" || kind === "!" || (kind === "=" && lambdas === 0)) return i;
  }
  return close;
}

/** Checks what has been read of the field opened at `open`, all but its expression. */
export function checkField(tokens: readonly Token[], open: number, letter: string, reporter: Reporter): void {
  let at = fieldExpressionEnd(tokens, open, tokens.length);
  if (at === tokens.length) return;
  if (at === open + 1) throw reporter.error(tokens[at], "field-empty", letter, tokens[at].text);
  if (tokens[at].kind === "=") at++;
  const converts = tokens[at]?.kind === "!";
  if (converts) checkConversion(tokens[at++], tokens[at++], letter, reporter);
  if (at < tokens.length && !tokens[at].kind.startsWith("FIELD_")) {
    throw reporter.error(tokens[at], "field-expecting", letter, converts ? "':' or '}'" : "'!', or ':', or '}'");
  }
}

function checkConversion(mark: Token, name: Token | undefined, letter: string, reporter: Reporter): void {
  if (!name) return;
  if (name.kind.startsWith("FIELD_")) throw reporter.error(name, "conversion-missing", letter);
  if (name.kind !== "NAME") throw reporter.error(name, "conversion-not-a-name", letter);
  if (name.offset !== mark.offset + 1)
    throw reporter.error({ ...name, line: mark.line, column: mark.column }, "conversion-apart", letter);
  if (!/^[sra]$/.test(name.text)) throw reporter.error(name, "conversion-unknown", letter, name.text);
}
