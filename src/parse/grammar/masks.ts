// tree-sitter-python is an editor's grammar: it rejects some valid code and builds wrong trees for some more.
// So it is shown a plainer program of the same structure. This file decides, statement by statement, which tokens
// appear as something else; conversion reads the real tokens back from the tree's leaves.
import {
  AUGMENTED_ASSIGNMENTS,
  EXPRESSION_STARTS,
  lineEnd,
  OPERAND_ENDS,
  outermost,
  type Token,
} from "../tokens/token.ts";

/** The token is left out. */
export const HIDDEN = "";
/** No rule of the grammar takes this, so the parse fails at the token. */
export const REFUSED = "?";

const COMPOUND_STARTS = new Set("if elif else while for try except finally with def class async match case".split(" "));
const AFTER_DEFER = new Set([
  "NAME",
  "NUMBER",
  "STRING",
  "FSTRING_START",
  "await",
  "lambda",
  "None",
  "True",
  "False",
  "{",
]);

export class Masks {
  readonly byToken = new Map<number, string>();
  private readonly tokens: Token[];

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  /** Masks the logical line `[from, end)`, and gives the index of its header's colon, or -1 if it has none. */
  maskLine(from: number, end: number, inMatch: boolean): number {
    const { tokens } = this;
    const first = tokens[from];
    const opensBlock = tokens[end - 1].kind === ":";
    if (first.text === "match" && opensBlock && end - from > 2 && startsSubject(tokens[from + 1])) first.kind = "match";
    if (inMatch && first.text === "case") first.kind = "case";
    else if (inMatch) this.refuse(from);

    const level = outermost(tokens, from, end);
    if (first.kind === "@") {
      if (!OPERAND_ENDS.has(tokens[end - 1].kind) || tokens[level.at(-1)!].kind === "lambda") this.refuse(end);
      return -1;
    }
    if (!COMPOUND_STARTS.has(first.kind)) {
      this.maskSimpleStatements(level);
      return -1;
    }
    const colonAt = level.findIndex((i) => tokens[i].kind === ":");
    const colon = colonAt < 0 ? -1 : level[colonAt];
    if (colon < 0) this.refuse(end);
    else this.maskSimpleStatements(level.slice(colonAt + 1));
    this.maskHeader(first.kind === "async" ? from + 1 : from, colon < 0 ? end : colon);
    if (first.kind === "async" && !["def", "for", "with"].includes(tokens[from + 1].kind)) this.refuse(from + 1);
    return colon;
  }

  /** For `eval`: one line that holds only expressions. */
  maskExpressionLine(from: number): void {
    const { tokens } = this;
    const end = lineEnd(tokens, from);
    if (!EXPRESSION_STARTS.has(tokens[from].kind)) this.refuse(from);
    for (const i of outermost(tokens, from, end)) {
      if (separatesAssignment(tokens[i].kind) || tokens[i].kind === ";") this.refuse(i);
      else if (tokens[i].kind === "*" && tokens[i - 1]?.kind === ",") this.refuse(i);
    }
  }

  refuse(index: number): void {
    this.byToken.set(index, REFUSED);
  }

  // The parts of an assignment appear as statements of their own, since the grammar misreads many targets and
  // annotations. It also lets any expression stand as a target, to be refused by name.
  //   (a): t[0].u = v   ->   (a); t[0].u; v
  private maskSimpleStatements(level: number[]): void {
    const { tokens, byToken } = this;
    let keyword: string | null = null;
    for (const i of level) {
      const token = tokens[i];
      if (keyword === null) {
        const next = tokens[i + 1].kind;
        if (token.text === "type" && next === "NAME") token.kind = "type";
        if (token.text === "defer" && AFTER_DEFER.has(next)) token.kind = "defer";
        if (COMPOUND_STARTS.has(token.kind) || token.kind === "@") this.refuse(i);
        if (token.kind === "type") this.maskTypeParameters(i + 2);
        keyword = token.kind;
      }
      if (token.kind === ";") {
        keyword = null;
      } else if (keyword === "type" && token.kind === "=") {
        this.maskAnnotation(i + 1);
      } else if (separatesAssignment(token.kind)) {
        byToken.set(i, EXPRESSION_STARTS.has(keyword) || keyword === "*" || keyword === "yield" ? ";" : REFUSED);
      } else if (token.kind === "*" && keyword === "from") {
        byToken.set(i, "*");
      }
    }
  }

  private maskHeader(keyword: number, end: number): void {
    const { tokens, byToken } = this;
    switch (tokens[keyword].kind) {
      case "def":
        return this.maskFunctionHeader(keyword, end);
      case "class":
        return void this.maskTypeParameters(keyword + 2);
      case "with":
        return this.maskWithItems(keyword + 1, end);
      case "except":
        //   except* A as e:   ->   except A, e:
        if (tokens[keyword + 1].kind === "*") byToken.set(keyword + 1, HIDDEN);
        if (tokens[end - 1].kind === "," && OPERAND_ENDS.has(tokens[end - 2].kind)) byToken.set(end - 1, HIDDEN);
        return this.maskAs(keyword + 1, end);
      case "case":
        return this.maskPattern(keyword + 1, end);
    }
  }

  private maskFunctionHeader(keyword: number, end: number): void {
    const { tokens } = this;
    const open = this.maskTypeParameters(keyword + 2);
    if (open >= end || tokens[open].kind !== "(") return;
    const close = open + tokens[open].extent;
    for (const i of outermost(tokens, open + 1, close)) {
      if (tokens[i].kind === ":") this.maskAnnotation(i + 1);
      if (tokens[i].kind === "*" && (i === open + 1 || tokens[i - 1].kind === ",")) this.byToken.set(i, "*");
    }
    if (tokens[close + 1]?.kind === "->") this.maskAnnotation(close + 2);
  }

  // An annotation that starts with a name goes to a rule for generic types, which takes few expressions.
  //   a[b:c].d   ->   1[b:c].d
  private maskAnnotation(first: number): void {
    if (this.tokens[first].kind === "*") first++;
    if (this.tokens[first].kind === "NAME") this.byToken.set(first, "1");
  }

  // The grammar has no defaults, so bounds and defaults appear as further items. Gives the index after the list.
  //   [T: int = bool, **P]   ->   [T, int, bool, P]
  private maskTypeParameters(open: number): number {
    const { tokens, byToken } = this;
    if (tokens[open]?.kind !== "[") return open;
    const close = open + tokens[open].extent;
    this.maskAnnotation(open + 1);
    for (const i of outermost(tokens, open + 1, close)) {
      const { kind } = tokens[i];
      if (kind === ":" || kind === "=") byToken.set(i, i + 1 === close ? ":" : ",");
      if (kind === ":" || kind === "=" || kind === ",") this.maskAnnotation(i + 1);
      if (kind === "**" && (i === open + 1 || tokens[i - 1].kind === ",")) byToken.set(i, HIDDEN);
    }
    return close + 1;
  }

  //   with (a as b, c):   ->   with a, b, c:
  private maskWithItems(from: number, end: number): void {
    const { tokens, byToken } = this;
    if (tokens[from].kind !== "(" || from + tokens[from].extent !== end - 1) return this.maskAs(from, end);
    const inner = outermost(tokens, from + 1, end - 1);
    const startsItem = (i: number) => i === from + 1 || tokens[i - 1].kind === ",";
    const isExpression = inner.some(
      (i) => ["for", ":=", "yield"].includes(tokens[i].kind) || (tokens[i].kind === "*" && startsItem(i)),
    );
    if (isExpression || inner.length === 0) return;
    byToken.set(from, HIDDEN).set(end - 1, HIDDEN);
    this.maskAs(from + 1, end - 1);
  }

  private maskAs(from: number, end: number): void {
    for (const i of outermost(this.tokens, from, end)) {
      if (this.tokens[i].kind !== "as") continue;
      this.byToken.set(i, ",");
      if (!EXPRESSION_STARTS.has(this.tokens[i + 1].kind) && this.tokens[i + 1].kind !== "*") this.refuse(i + 1);
    }
  }

  // The sign of a number would be a loose token in the tree, and a formatted string is refused after conversion.
  private maskPattern(from: number, end: number): void {
    const { tokens, byToken } = this;
    for (let i = from; i < end && tokens[i].kind !== "if"; i++) {
      const isSign =
        tokens[i].kind === "-" && !OPERAND_ENDS.has(tokens[i - 1].kind) && !"+-".includes(tokens[i - 1].kind);
      if (isSign) byToken.set(i, HIDDEN);
      if (isSign && tokens[i + 1].kind !== "NUMBER") this.refuse(i + 1);
      if (tokens[i].kind === "STRING" || tokens[i].kind === "FSTRING_START") byToken.set(i, "1");
    }
  }
}

const startsSubject = ({ kind }: Token): boolean => EXPRESSION_STARTS.has(kind) || kind === "*";
export const separatesAssignment = (kind: string): boolean =>
  kind === "=" || kind === ":" || AUGMENTED_ASSIGNMENTS.has(kind);
