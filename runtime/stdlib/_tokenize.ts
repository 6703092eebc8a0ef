// The tokenizer behind `tokenize`, which is the compiler's own.
import { type Diagnostic, Reporter } from "../../src/diagnostics/index.ts";
import { formatLetter } from "../../src/parse/tokens/scanner.ts";
import { KEYWORDS, type Token } from "../../src/parse/tokens/token.ts";
import { tokenize } from "../../src/parse/tokens/tokenize.ts";
import {
  call,
  callMethod,
  constructor,
  getattr,
  isStopIteration,
  iteratorType,
  nativeModule,
  PyIterator,
  type PyType,
  strValue,
  truth,
  tuple,
  typeError,
  type Value,
} from "../core/index.ts";
import { toSyntaxError } from "../modules/compile-errors.ts";
import { importModule } from "../modules/index.ts";
import { PyBytes } from "../types/bytes/bytes.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { codePointLength } from "../types/str/code-points.ts";

/** Each is spelled out, so that a build keeps it in `token`. */
const NAMED_KINDS = [
  "NAME",
  "NUMBER",
  "STRING",
  "NEWLINE",
  "NL",
  "COMMENT",
  "INDENT",
  "DEDENT",
  "ENDMARKER",
  "FSTRING_START",
  "FSTRING_MIDDLE",
  "FSTRING_END",
  "TSTRING_START",
  "TSTRING_MIDDLE",
  "TSTRING_END",
];

function readAll(readline: Value, encoding: Value): string {
  for (const lines: string[] = []; ;) {
    let line: Value;
    try {
      line = call(readline);
    } catch (error) {
      if (isStopIteration(error)) return lines.join("");
      throw error;
    }
    if (encoding !== null && !(line instanceof PyBytes)) throw typeError("readline() returned a non-bytes object");
    const part = strValue(encoding === null ? line : callMethod(line, "decode", encoding, "replace"));
    if (part === undefined) throw typeError("readline() returned a non-string object");
    if (part === "") return lines.join("");
    lines.push(lines.at(-1)?.endsWith("\n") === false ? `\n${part}` : part);
  }
}

/** Each token as `(type, string, start, end, line)`. `extra` asks for what the pure-Python tokenizer used to give. */
function* describeTokens(source: string, extra: boolean): Generator<Value, undefined> {
  const lines = source.split(/(?<=\n)/);
  const { tokens, error } = tokenize(source.replaceAll("\r\n", "\n"), new Reporter("<string>", source), {
    trivia: extra,
    strict: true,
  });
  const numbers = importModule("token");
  const exactTypes = getattr(numbers, "EXACT_TOKEN_TYPES") as PyDict;
  const letters: string[] = [];
  const position = (line: number, column: number) =>
    tuple([line, codePointLength((lines[line - 1] ?? "").padEnd(column).slice(0, column))]);

  function typeOf(token: Token): Value {
    const { kind } = token;
    if (kind === "FSTRING_START") letters.push(formatLetter(token).toUpperCase());
    if (kind.startsWith("FSTRING_"))
      return getattr(numbers, (kind === "FSTRING_END" ? letters.pop()! : letters.at(-1)!) + kind.slice(1));
    if (NAMED_KINDS.includes(kind) || KEYWORDS.has(kind)) return getattr(numbers, KEYWORDS.has(kind) ? "NAME" : kind);
    return (extra ? undefined : exactTypes.get(token.text)) ?? getattr(numbers, "OP");
  }

  for (const token of tokens) {
    const { kind, column, endLine } = token;
    if (error && kind === "ERROR") throw toSyntaxError(asTokenError(error.diagnostic));

    const line = extra || source === "" ? token.line : Math.min(token.line, lines.length);
    const whole = lines.slice(line - 1, endLine).join("");
    const isLineEnd = kind === "NEWLINE" || kind === "NL";
    let { text } = token;
    if (isLineEnd) text = extra ? whole.slice(column) : "";
    else if (endLine > token.line)
      text = whole.slice(column, whole.length - (lines[endLine - 1] ?? "").length + token.endColumn);
    const endColumn = isLineEnd ? column + (text.length || Number(extra && kind === "NEWLINE")) : token.endColumn;
    const isUnplaced = !extra && (kind === "INDENT" || kind === "DEDENT" || kind === "ENDMARKER");
    if (isUnplaced) yield tuple([typeOf(token), "", tuple([line, -1]), tuple([line, -1]), whole]);
    else yield tuple([typeOf(token), text, position(line, column), position(endLine, endColumn), whole]);
  }
}

function asTokenError(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== "unclosed-bracket" && diagnostic.code !== "unexpected-eof") return diagnostic;
  return { ...diagnostic, message: "unexpected EOF in multi-line statement", column: 0 };
}

class TokenizerIter extends PyIterator {
  declare private readonly start: () => Generator<Value, undefined>;
  declare private tokens: Generator<Value, undefined> | undefined;

  constructor(start: () => Generator<Value, undefined>) {
    super();
    this.start = start;
  }

  get cls(): PyType {
    return tokenizerIterType;
  }

  next(): Value | undefined {
    return (this.tokens ??= this.start()).next().value;
  }
}

const tokenizerIterType: PyType = iteratorType("_tokenize.TokenizerIter", TokenizerIter, () => ({
  members: {
    __new__: constructor(
      "readline, /, *, extra_tokens, encoding?",
      (_: PyType, readline: Value, extra: Value, encoding: Value = null) =>
        new TokenizerIter(() => describeTokens(readAll(readline, encoding), truth(extra))),
    ),
  },
}));

export default nativeModule("_tokenize", () => ({ TokenizerIter: tokenizerIterType }));
