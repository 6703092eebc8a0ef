// Writes the text that tree-sitter parses: one piece for each token, with names, literals and layout made uniform.
//   if a.b:  # comment            if x . x :
//       return "s" "t", \    ->    return 1 , x ;
//           match
import { EXPRESSION_STARTS, lineEnd, OPERAND_ENDS, stringRunEnd, type Token } from "../tokens/token.ts";
import { fieldExpressionEnd } from "../tokens/fields.ts";
import { HIDDEN, Masks, REFUSED } from "./masks.ts";

/** A run of top-level statements. Piece `i` starts at `offsets[i]` and stands for tokens `firsts[i]` to `lasts[i]`. */
export interface Skeleton {
  text: string;
  offsets: number[];
  firsts: number[];
  lasts: number[];
  /** The hidden `*` and `:=` tokens, each of which conversion must find a place for. */
  prefixes: number[];
}

/** Parsing a file in runs of about this many characters bounds tree-sitter's memory, and the search for an error. */
const RUN_LENGTH = 4096;

// The grammar has the precedences of `^` and `&` swapped, and takes `await` for a name where it can.
const SPELLINGS = new Map([
  ["NAME", "x"],
  ["NUMBER", "1"],
  ["^", "&"],
  ["&", "^"],
  ["await", "~"],
  ["defer", "raise"],
  ...["UNKNOWN", "ERROR", "<>", "!", ":="].map((kind): [string, string] => [kind, REFUSED]),
]);
const CONTINUATIONS = new Set(["elif", "else", "except", "finally"]);
const DECORATED = new Set(["@", "def", "class", "async"]);
const BEFORE_WALRUS = new Set(["(", "[", "{", ",", "if", "elif", "while", "match", "@"]);

export function* skeletons(tokens: Token[], expressionOnly: boolean): Generator<Skeleton> {
  const masks = new Masks(tokens);
  let writer = new SkeletonWriter(tokens, masks.byToken);
  /** For each open block, whether it is the body of a `match`. */
  const blocks: boolean[] = [];
  let previous = { kind: "", opensBlock: false };
  for (let from = 0; from < tokens.length && !writer.refused;) {
    const { kind } = tokens[from];
    const fits = previous.kind === "@" ? DECORATED.has(kind) : previous.opensBlock === (kind === "INDENT");
    if (!fits || kind === "ERROR" || (expressionOnly && (from === 0) === (kind === "ENDMARKER"))) {
      writer.write(REFUSED, from);
    } else if (kind === "INDENT" || kind === "DEDENT" || kind === "ENDMARKER") {
      if (kind === "INDENT") blocks.push(previous.kind === "match");
      else blocks.pop();
      previous = { kind, opensBlock: false };
      from++;
    } else {
      if (blocks.length === 0 && writer.text.length > RUN_LENGTH && previous.kind !== "@" && !CONTINUATIONS.has(kind)) {
        yield writer;
        writer = new SkeletonWriter(tokens, masks.byToken);
      }
      const end = lineEnd(tokens, from);
      masks.byToken.clear();
      if (expressionOnly) masks.maskExpressionLine(from);
      const colon = expressionOnly ? -1 : masks.maskLine(from, end, blocks.at(-1) === true);
      writer.writeLine(from, colon, end, blocks.length);
      previous = { kind: tokens[from].kind, opensBlock: colon >= 0 && colon === end - 1 };
      from = end + 1;
    }
  }
  yield writer;
}

class SkeletonWriter implements Skeleton {
  text = "";
  readonly offsets: number[] = [];
  readonly firsts: number[] = [];
  readonly lasts: number[] = [];
  readonly prefixes: number[] = [];
  refused = false;
  private readonly tokens: Token[];
  private readonly masks: Map<number, string>;

  constructor(tokens: Token[], masks: Map<number, string>) {
    this.tokens = tokens;
    this.masks = masks;
  }

  write(piece: string, first: number, last = first): void {
    if (this.refused) return;
    this.refused = piece === REFUSED;
    this.offsets.push(this.text.length);
    this.firsts.push(first);
    this.lasts.push(last);
    this.text += `${piece} `;
  }

  /** A suite on its header's line gets a line of its own. Simple statements end in `;`, or they could run on. */
  writeLine(from: number, colon: number, end: number, depth: number): void {
    const { tokens } = this;
    this.text += " ".repeat(depth);
    if (colon >= 0) {
      this.writeTokens(from, colon + 1);
      if (colon + 1 < end) this.text += `\n${" ".repeat(depth + 1)}`;
    }
    const rest = colon >= 0 ? colon + 1 : from;
    this.writeTokens(rest, end);
    if (tokens[end].kind === "ERROR" || this.masks.get(end) === REFUSED) this.write(REFUSED, end);
    else if (rest < end && tokens[from].kind !== "@" && tokens[end - 1].kind !== ";") this.write(";", end);
    this.text += "\n";
  }

  private writeTokens(from: number, end: number): void {
    const { tokens, masks } = this;
    for (let i = from; i < end; i++) {
      const { kind } = tokens[i];
      const mask = masks.get(i);
      if (kind === "STRING" || kind === "FSTRING_START") {
        i = this.writeStrings(i, mask);
      } else if (mask !== undefined) {
        if (mask !== HIDDEN) this.write(mask, i);
      } else if (this.isPrefix(i)) {
        if (kind === "NAME") i++;
        this.prefixes.push(i);
      } else if (kind === "," && i > 0 && tokens[i - 1].extent > 0) {
        this.write(REFUSED, i);
      } else if (kind === "..." && this.isInImport(i)) {
        for (const dot of kind) this.write(dot, i);
      } else {
        if (kind === "lambda") this.keepParameterStars(i, end);
        this.write(SPELLINGS.get(kind) ?? kind, i);
      }
    }
  }

  // The grammar binds `*` and `name :=` to too little of what follows, so they are left out, and conversion puts
  // them before the whole element.
  private isPrefix(index: number): boolean {
    const { tokens } = this;
    const { kind } = tokens[index];
    if (kind === "*")
      return !OPERAND_ENDS.has(tokens[index - 1]?.kind) && EXPRESSION_STARTS.has(tokens[index + 1].kind);
    if (kind !== "NAME" || tokens[index + 1].kind !== ":=") return false;
    return BEFORE_WALRUS.has(tokens[index - 1]?.kind) && EXPRESSION_STARTS.has(tokens[index + 2].kind);
  }

  private isInImport(dots: number): boolean {
    let before = dots - 1;
    while (this.tokens[before]?.kind === "." || this.tokens[before]?.kind === "...") before--;
    return (
      this.tokens[before]?.kind === "from" &&
      (before === 0 || /^(?:NEWLINE|INDENT|DEDENT|;|:)$/.test(this.tokens[before - 1].kind))
    );
  }

  private keepParameterStars(lambda: number, end: number): void {
    const { tokens } = this;
    for (let i = lambda + 1, depth = 1; i < end && depth > 0; i += tokens[i].extent + 1) {
      const { kind } = tokens[i];
      if (kind === "lambda") depth++;
      else if (kind === ":") depth--;
      else if (kind === "*" && (i === lambda + 1 || tokens[i - 1].kind === ",")) this.masks.set(i, "*");
    }
  }

  // Adjacent strings are one atom. If they have fields, it is a set display of the fields' expressions.
  //   "a" f"{b!r:{c}}"   ->   {(b), (c),}
  private writeStrings(first: number, mask: string | undefined): number {
    const { tokens } = this;
    const last = stringRunEnd(tokens, first);
    let fields = 0;
    for (let i = first; i < last && mask === undefined; i++) {
      if (tokens[i].kind !== "FIELD_START") continue;
      if (fields++ === 0) this.write("{", first);
      const end = fieldExpressionEnd(tokens, i);
      this.write("(", i);
      this.writeTokens(i + 1, end);
      this.write(tokens[end].kind === "ERROR" ? REFUSED : ")", end);
      this.write(",", end);
      i = end - 1;
    }
    if (tokens[last].kind === "ERROR") this.write(REFUSED, mask === REFUSED ? first : last);
    else if (fields > 0) this.write("}", last);
    else this.write(mask ?? "1", first, last);
    return last;
  }
}
