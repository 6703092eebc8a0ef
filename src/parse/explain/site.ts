import type { Code, CompileError, MessageArguments, Place, Reporter } from "../../diagnostics/index.ts";
import type { Expr } from "../ast.ts";
import {
  AUGMENTED_ASSIGNMENTS,
  EXPRESSION_STARTS,
  lineEnd,
  lineStart,
  OPERAND_ENDS,
  spanning,
  type Token,
} from "../tokens/token.ts";

export interface Surroundings {
  tokens: Token[];
  reporter: Reporter;
  /** The tokens `[from, to)` as an expression, or `null` if they are none. */
  fragment: (from: number, to: number) => Expr | null;
}

/** An expression, and the tokens `[from, to)` that it was read from. */
export interface Fragment {
  node: Expr;
  from: number;
  to: number;
}

export type Bracket =
  | "none"
  | "call"
  | "parameters"
  | "type parameters"
  | "subscript"
  | "group"
  | "list"
  | "braces"
  | "field";

const SEPARATORS = new Set([...", = : ; := -> as for yield from FIELD_COLON".split(" "), ...AUGMENTED_ASSIGNMENTS]);
/** Each try is a parse, so the search for an expression gives up after this many. */
const MAX_TRIES = 40;

/** The place of a token that the grammar refused, with what is known of the tokens before it: they were fine. */
export class Site {
  readonly tokens: Token[];
  readonly index: number;
  readonly kind: string;
  /** The first token of the statement, after any `async`. */
  readonly statement: number;
  /** The innermost bracket around the token, or -1. */
  readonly opener: number = -1;
  /** The tokens directly within that bracket or the statement, before and from the refused one. */
  readonly before: number[];
  readonly after: number[];
  readonly bracket: Bracket;
  private readonly around: Surroundings;

  constructor(around: Surroundings, index: number) {
    const { tokens } = around;
    this.around = around;
    this.tokens = tokens;
    this.index = index;
    this.kind = tokens[index].kind;
    let start = lineStart(tokens, index);
    let before: number[] = [];
    let inHeader = /^(?:if|elif|else|while|for|try|except|finally|with|def|class|async|match|case)$/.test(
      tokens[start].kind,
    );
    for (let i = start; i < index; i++) {
      if (i + tokens[i].extent >= index) {
        this.opener = i;
        before = [];
      } else if (this.opener < 0 && (tokens[i].kind === ";" || (inHeader && tokens[i].kind === ":"))) {
        [start, before, inHeader] = [i + 1, [], false];
      } else {
        before.push(i);
        i += tokens[i].extent;
      }
    }
    this.before = before;
    this.statement = tokens[start].kind === "async" && start < index ? start + 1 : start;
    const end = this.opener < 0 ? lineEnd(tokens, index) : this.opener + tokens[this.opener].extent;
    this.after = [];
    for (let i = index; i <= end; i += tokens[i].extent + 1) this.after.push(i);
    this.bracket = this.classifyBracket();
  }

  kindAt(index: number): string {
    return this.tokens[index]?.kind ?? "";
  }

  get previous(): string {
    return this.kindAt(this.index - 1);
  }

  get keyword(): string {
    return this.kindAt(this.statement);
  }

  /** The last token of one of these kinds among `before`, or -1. */
  last(...kinds: string[]): number {
    return this.before.findLast((i) => kinds.includes(this.tokens[i].kind)) ?? -1;
  }

  /** The first token of one of these kinds among `after`, or -1. */
  next(...kinds: string[]): number {
    return this.after.find((i) => kinds.includes(this.tokens[i].kind)) ?? -1;
  }

  /** The first token of the item that the refused token follows or is part of. */
  get itemStart(): number {
    return Math.max(this.last(","), this.opener, this.statement - 1) + 1;
  }

  fragment(from: number, to: number): Expr | null {
    return from < to ? this.around.fragment(from, to) : null;
  }

  /** The longest expression without a top-level comma that ends just before `to`, a token of `before` or the refused one. */
  expressionBefore(to = this.index): Fragment | null {
    if (!OPERAND_ENDS.has(this.kindAt(to - 1))) return null;
    const earlier = this.before.filter((i) => i < to);
    const loop = earlier.findLast((i) => this.kindAt(i) === "for") ?? Infinity;
    const loopIn = earlier.find((i) => i > loop && this.kindAt(i) === "in");
    const separator = earlier.findLastIndex((i) => SEPARATORS.has(this.kindAt(i)) || i === loopIn);
    for (const from of earlier
      .slice(separator + 1)
      .filter((i) => EXPRESSION_STARTS.has(this.kindAt(i)))
      .slice(0, MAX_TRIES)) {
      const node = this.fragment(from, to);
      if (node) return { node, from, to };
    }
    return null;
  }

  /** The longest expression without a top-level comma that starts at `from`, a token of this bracket. */
  expressionAt(from: number): Fragment | null {
    if (!EXPRESSION_STARTS.has(this.kindAt(from))) return null;
    const later = [...this.before, ...this.after].filter((i) => i > from);
    const isLambda = this.kindAt(from) === "lambda";
    const separator = later.findIndex((i) => !isLambda && SEPARATORS.has(this.kindAt(i)));
    for (const to of later.slice(0, Math.min(separator < 0 ? Infinity : separator + 1, MAX_TRIES)).reverse()) {
      const node = OPERAND_ENDS.has(this.kindAt(to - 1)) ? this.fragment(from, to) : null;
      if (node && (node.kind !== "Tuple" || !isLambda)) return { node, from, to };
    }
    return null;
  }

  /** An error at a place, at a token, or over the tokens `[first, last]`. */
  error<C extends Code>(at: Place | number | [number, number], code: C, ...args: MessageArguments<C>): CompileError {
    const { tokens } = this;
    const place = typeof at === "number" ? tokens[at] : Array.isArray(at) ? spanning(tokens[at[0]], tokens[at[1]]) : at;
    return this.around.reporter.error(place, code, ...args);
  }

  /** The site of the bracket around the token, as if that were what the grammar refused. */
  outer(): Site | null {
    return this.opener < 0 ? null : new Site(this.around, this.opener);
  }

  private classifyBracket(): Bracket {
    const { opener, statement, keyword } = this;
    const kind = this.kindAt(opener);
    if (kind === "") return "none";
    if (kind === "FIELD_START" || kind === "FSTRING_START") return "field";
    if (kind === "{") return "braces";
    const afterName = statement + 2;
    const isGeneric = /^(?:def|class|type)$/.test(keyword) && this.kindAt(afterName) === "[";
    if (isGeneric && opener === afterName) return "type parameters";
    if (keyword === "def" && opener === (isGeneric ? afterName + this.tokens[afterName].extent + 1 : afterName))
      return "parameters";
    const isTrailer = OPERAND_ENDS.has(this.kindAt(opener - 1));
    return kind === "(" ? (isTrailer ? "call" : "group") : isTrailer ? "subscript" : "list";
  }
}
