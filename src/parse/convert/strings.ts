// Adjacent string literals. Their text comes from the tokens, and the expressions of their fields from the tree.
import type { Constant, Expr, FormattedValue, Interpolation, JoinedStr, Span, TemplateStr } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { formatLetter } from "../tokens/scanner.ts";
import { fieldExpressionEnd } from "../tokens/fields.ts";
import { spanning, type Token } from "../tokens/token.ts";
import { childOfType, type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { decodeEscapes } from "./escapes.ts";
import { bareTuple, yieldExpression } from "./expressions.ts";

type Part = Constant | FormattedValue | Interpolation;

/** The formatted string being read, and the parsed fields of its whole run by the index of their `{`. */
interface Formatted {
  letter: string;
  raw: boolean;
  fields: Map<number, Branch>;
}

export function strings(cx: Context, branch: Branch): Expr {
  const { tokens } = cx;
  const span = cx.span(branch);
  if (branch.first === branch.last) return { ...plainString(cx, tokens[branch.first]), ...span };

  const fields = new Map(items(branch).map((field) => [field.first, field]));
  const parts: Part[] = [];
  const starts: number[] = [];
  for (let i = branch.first; i <= branch.last; i += tokens[i].extent + 1) {
    const token = tokens[i];
    starts.push(i);
    if (token.kind === "STRING") parts.push(plainString(cx, token));
    else
      readParts(
        cx,
        { letter: formatLetter(token), raw: /r/i.test(token.text), fields },
        i + 1,
        i + token.extent,
        parts,
        false,
      );
  }
  const isTemplate = (i: number) => tokens[i].kind !== "STRING" && formatLetter(tokens[i]) === "t";
  const mixed = starts.findIndex((i) => isTemplate(i) !== isTemplate(branch.first));
  if (mixed > 0)
    throw cx.reporter.error(
      cx.between(starts[mixed - 1], starts[mixed] + tokens[starts[mixed]].extent),
      "mixed-template",
    );

  const bytes = parts.flatMap((part) =>
    part.kind === "Constant" && part.value.type === "bytes" ? [part.value.value] : [],
  );
  if (bytes.length === starts.length)
    return { kind: "Constant", value: { type: "bytes", value: bytes.flat() }, ...span };
  if (bytes.length > 0) throw cx.reporter.error(tokens[branch.last + 1], "mixed-bytes");
  if (starts.every((i) => tokens[i].kind === "STRING")) return joinText(parts)[0];
  const values = withoutEmptyText(joinText(parts));
  if (isTemplate(branch.first)) return { kind: "TemplateStr", values: values as TemplateStr["values"], ...span };
  return { kind: "JoinedStr", values: values as JoinedStr["values"], ...span };
}

function plainString(cx: Context, token: Token): Constant {
  const { text } = token;
  const quoteAt = text.search(/["']/);
  const prefix = text.slice(0, quoteAt);
  const quoteLength = text.length - quoteAt >= 6 && text[quoteAt + 1] === text[quoteAt] ? 3 : 1;
  const body = text.slice(quoteAt + quoteLength, -quoteLength);
  const isBytes = /b/i.test(prefix);
  if (isBytes && /\P{ASCII}/u.test(body)) throw cx.reporter.error(token, "non-ascii-bytes");
  const value = /r/i.test(prefix) ? body : decodeEscapes(cx, token, body, quoteAt + quoteLength, isBytes);
  const span = spanning(token, token);
  if (isBytes)
    return {
      kind: "Constant",
      value: { type: "bytes", value: Array.from(value, (byte) => byte.charCodeAt(0)) },
      ...span,
    };
  return prefix === "u" ? { ...textConstant(value, span), prefix } : textConstant(value, span);
}

const textConstant = (value: string, span: Span): Constant => ({
  kind: "Constant",
  value: { type: "str", value },
  ...span,
});
const textOf = (part: Part | undefined): string | null =>
  part?.kind === "Constant" && part.value.type === "str" ? part.value.value : null;
const withoutEmptyText = (parts: Part[]): Part[] => parts.filter((part) => textOf(part) !== "");

function joinText(parts: Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const before = textOf(last);
    const text = textOf(part);
    if (before === null || text === null) joined.push(part);
    else Object.assign(last!, textConstant(before + text, spanning(last!, part)));
  }
  return joined;
}

function readParts(
  cx: Context,
  string: Formatted,
  from: number,
  to: number,
  parts: Part[],
  inSpecifier: boolean,
): void {
  for (let i = from; i < to; i += cx.tokens[i].extent + 1) {
    const token = cx.tokens[i];
    if (token.kind === "FIELD_START") {
      readField(cx, string, i, parts, inSpecifier);
      continue;
    }
    const span = spanning(token, token);
    // The second brace of a doubled pair lies between this token and the next.
    span.endColumn += cx.tokens[i + 1].offset - token.offset - token.text.length;
    const text = string.raw ? token.text : decodeEscapes(cx, token, token.text, 0, false);
    if (text !== "") parts.push(textConstant(text, span));
  }
}

function readField(cx: Context, string: Formatted, open: number, parts: Part[], inSpecifier: boolean): void {
  const { tokens, reporter } = cx;

  const close = open + tokens[open].extent;
  const expressionEnd = fieldExpressionEnd(tokens, open);
  const parsed = string.fields.get(open);
  if (!parsed) throw reporter.error(tokens[open], "pattern-value");
  const value = fieldValue(cx, parsed);

  let at = expressionEnd;
  let conversion = -1;
  const echoes = tokens[at].kind === "=";
  if (echoes) {
    const { line, column } = tokens[++at];
    const span = { line: tokens[open].line, column: tokens[open].endColumn, endLine: line, endColumn: column };
    parts.push(textConstant(sourceWithoutComments(cx, open, at), span));
  }
  if (tokens[at].kind === "!") {
    conversion = tokens[at + 1].text.charCodeAt(0);
    at += 2;
  }
  let specifier: JoinedStr | null = null;
  if (tokens[at].kind === "FIELD_COLON") {
    const values: Part[] = [];
    readParts(cx, string, at + 1, close, values, true);
    specifier = { kind: "JoinedStr", values: joinText(values) as JoinedStr["values"], ...cx.between(at, close - 1) };
  }
  if (echoes && conversion < 0 && specifier === null) conversion = "r".charCodeAt(0);
  const field = { value, conversion, format_spec: specifier, ...cx.between(open, close) };
  if (string.letter === "f" || inSpecifier) parts.push({ kind: "FormattedValue", ...field });
  else parts.push({ kind: "Interpolation", str: sourceWithoutComments(cx, open, expressionEnd).trimEnd(), ...field });
}

/** The field was parsed in parentheses that the source does not have. */
function fieldValue(cx: Context, field: Branch): Expr {
  if (field.type === "generator_expression") throw new UnexpectedToken(childOfType(field, "for_in_clause")!.first);
  const parts = field.children.slice(1, -1);
  return parts.length === 1 && parts[0].type === "yield" ? yieldExpression(cx, parts[0]) : bareTuple(cx, parts);
}

/** The source between the tokens `after` and `before`. */
function sourceWithoutComments(cx: Context, after: number, before: number): string {
  let text = "";
  for (let i = after; i < before; i++) {
    const token = cx.tokens[i];
    if (i > after) text += token.text;
    text += cx.source.slice(token.offset + token.text.length, cx.tokens[i + 1].offset).replace(/#[^\n]*/g, "");
  }
  return text;
}
