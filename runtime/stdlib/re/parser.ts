// Python's syntax of regular expressions, with CPython's errors and their positions.
import { newError, overflowError, type Value } from "../../core/index.ts";
import { stringRepr } from "../../types/str/repr.ts";
import { patternErrorType } from "./error.ts";
import { CATEGORY, characterOf, octalValue, parseSet } from "./parse-characters.ts";
import { changeFlags, checkAlphabet, parseFlags, startsFlags, withDefaultAlphabet } from "./parse-flags.ts";
import { Reader } from "./reader.ts";
import {
  characterSet,
  DOTALL,
  foldingOf,
  IGNORECASE,
  isOneCharacter,
  MAXGROUPS,
  MAXREPEAT,
  MULTILINE,
  type Node,
  type Syntax,
  VERBOSE,
  type Width,
  widthOf,
} from "./syntax.ts";

const QUANTIFIER = /[*+?]|\{(?:\d+|\d*,\d*)\}/y;
const IGNORED = /(?:[ \t-\r]|#(?:[^\\\n]|\\[^])*)+/y;

function joined(kind: "sequence" | "choice", items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind, items };
}

function boundsOf(quantifier: string): Width {
  if (quantifier[0] !== "{") return [quantifier === "+" ? 1 : 0, quantifier === "?" ? 1 : Infinity];
  const [min, max = min] = quantifier.slice(1, -1).split(",");
  if (Math.max(+min, +max) >= MAXREPEAT) throw overflowError("the repetition number is too large");
  return [+min, max === "" ? Infinity : +max];
}

class Parser extends Reader {
  /** Those in force at the cursor. */
  flags = 0;
  /** Those of the whole pattern. */
  globalFlags = 0;
  readonly names = new Map<string, number>();
  readonly closingOrder: number[] = [];
  /** The width of each group, once it is closed. */
  readonly widths: (Width | undefined)[] = [undefined];
  /** The first group of the outermost look-behind around the cursor. */
  firstGroupBehind: number | undefined;
  /** A condition may test a group that comes later, so these wait for the end. */
  readonly conditions: [group: number, offset: number][] = [];
  lookBehindProblem: string | undefined;

  parseChoice(outermost = false): Node {
    const items = [this.parseSequence(outermost)];
    while (this.accept("|")) items.push(this.parseSequence());
    return joined("choice", items);
  }

  parseSequence(mayStartWithFlags = false): Node {
    const items: Node[] = [];
    let refusal: string | undefined = "nothing to repeat";
    for (;;) {
      if (this.flags & VERBOSE) this.take(IGNORED);
      const start = this.offset;
      const next = this.peek();
      if (next === "" || next === "|" || next === ")") return joined("sequence", items);
      const quantifier = "*+?{".includes(next) ? this.take(QUANTIFIER) : "";
      if (quantifier !== "") {
        const [min, max] = boundsOf(quantifier);
        if (max < min) throw this.error("min repeat greater than max repeat", start + 1);
        if (refusal !== undefined) throw this.error(refusal, start);
        items.push(this.repeat(items.pop()!, min, max));
        refusal = "multiple repeat";
        continue;
      }
      const item = this.accept("(") ? this.parseGroup(mayStartWithFlags && items.length === 0) : this.parseAtom();
      if (item === undefined) continue;
      items.push(item);
      refusal = next !== "(" && (item.kind === "anchor" || item.kind === "boundary") ? "nothing to repeat" : undefined;
    }
  }

  /** A possessive repeat gives nothing back, neither a whole turn nor a part of one. */
  repeat(body: Node, min: number, max: number): Node {
    if (!this.accept("+")) return { kind: "repeat", body, min, max, lazy: this.accept("?") };
    const turn: Node = isOneCharacter(body) ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { kind: "repeat", body: turn, min, max, lazy: false } };
  }

  parseAtom(): Node {
    const { flags, offset } = this;
    const token = this.next();
    switch (token) {
      case "[":
        return parseSet(this, flags);
      case ".":
        return characterSet(flags & DOTALL ? [] : [10, 10], "", true, 0);
      case "^":
        return { kind: "anchor", anchor: flags & MULTILINE ? "lineStart" : "start" };
      case "$":
        return { kind: "anchor", anchor: flags & MULTILINE ? "lineEnd" : "lastLineEnd" };
      case "\\A":
        return { kind: "anchor", anchor: "start" };
      case "\\Z":
      case "\\z":
        return { kind: "anchor", anchor: "end" };
      case "\\b":
      case "\\B":
        return { kind: "boundary", negated: token === "\\B", word: characterSet([], "w", false, flags) };
    }
    if (token.length === 1) return this.literal(token.charCodeAt(0));
    if (CATEGORY.test(token)) return characterSet([], token[1], false, flags);
    if (!/\\[1-9]/.test(token)) return this.literal(characterOf(this, token));
    if (token[1] < "8" && this.take(/[0-7]{2}/y)) return this.literal(octalValue(this, offset));
    const index = Number(token[1] + this.take(/\d?/y));
    if (index >= this.widths.length) throw this.error(`invalid group reference ${index}`, offset + 1);
    return this.reference(index, offset);
  }

  literal(code: number): Node {
    const mayHaveCase = this.flags & IGNORECASE && code >= 65;
    return mayHaveCase ? characterSet([code, code], "", false, this.flags) : { kind: "character", code };
  }

  reference(index: number, offset: number): Node {
    const width = this.widths[index];
    if (width === undefined) throw this.error("cannot refer to an open group", offset);
    this.checkUseBehind(index);
    return { kind: "reference", index, width, folding: foldingOf(this.flags) };
  }

  checkUseBehind(index: number): void {
    if (this.firstGroupBehind === undefined) return;
    if (this.widths[index] === undefined) throw this.error("cannot refer to an open group");
    if (index >= this.firstGroupBehind) {
      throw this.error("cannot refer to group defined in the same lookbehind subpattern");
    }
  }

  groupNamed(name: string, offset: number): number {
    this.checkGroupName(name, offset);
    const index = this.names.get(name);
    if (index === undefined) throw this.error(`unknown group name ${stringRepr(name)}`, offset);
    return index;
  }

  closed(body: Node, opening: number): Node {
    if (!this.accept(")")) throw this.error("missing ), unterminated subpattern", opening);
    return body;
  }

  /** Parses what follows a `(`. A comment and global flags leave no node. */
  parseGroup(mayBeGlobalFlags: boolean): Node | undefined {
    const opening = this.offset - 1;
    if (!this.accept("?")) return this.parseCapture(opening);
    if (startsFlags(this.peek())) return this.parseFlagGroup(opening, mayBeGlobalFlags);
    const extension = this.take(/[P<]?/y) + this.next();
    const start = this.offset;
    switch (extension) {
      case ":":
        return this.closed(this.parseChoice(), opening);
      case ">":
        return { kind: "atomic", body: this.closed(this.parseChoice(), opening) };
      case "=":
      case "!":
      case "<=":
      case "<!":
        return this.parseLook(opening, extension[0] === "<", extension.endsWith("!"));
      case "P<":
        this.declareName(this.nameUpTo(">", "group name"), start);
        return this.parseCapture(opening);
      case "P=":
        return this.reference(this.groupNamed(this.nameUpTo(")", "group name"), start), start);
      case "(":
        return this.parseCondition(opening);
      case "#":
        this.take(/(?:[^\\)]|\\[^])*/y);
        if (!this.accept(")")) throw this.error("missing ), unterminated comment", opening);
        return undefined;
      case "":
      case "P":
      case "<":
        throw this.error("unexpected end of pattern");
      default:
        throw this.error(`unknown extension ?${extension}`, opening + 1);
    }
  }

  declareName(name: string, offset: number): void {
    this.checkGroupName(name, offset);
    const [index, earlier] = [this.widths.length, this.names.get(name)];
    if (earlier !== undefined) {
      const problem = `redefinition of group name ${stringRepr(name)} as group ${index}; was group ${earlier}`;
      throw this.error(problem, offset);
    }
    this.names.set(name, index);
  }

  parseCapture(opening: number): Node {
    const index = this.widths.push(undefined) - 1;
    const body = this.closed(this.parseChoice(), opening);
    this.widths[index] = widthOf(body);
    this.closingOrder.push(index);
    return { kind: "group", index, body };
  }

  parseFlagGroup(opening: number, mayBeGlobal: boolean): Node | undefined {
    const { on, off, scoped } = parseFlags(this);
    const outer = this.flags;
    this.flags = changeFlags(outer, on, off);
    if (!scoped) {
      if (!mayBeGlobal) throw this.error("global flags not at the start of the expression", opening);
      this.globalFlags |= on;
      return undefined;
    }
    const body = this.closed(this.parseChoice(), opening);
    this.flags = outer;
    return body;
  }

  parseLook(opening: number, behind: boolean, negated: boolean): Node {
    const outer = this.firstGroupBehind;
    if (behind) this.firstGroupBehind ??= this.widths.length;
    const body = this.closed(this.parseChoice(), opening);
    this.firstGroupBehind = outer;
    const [min, max] = behind ? widthOf(body) : [0, 0];
    if (min > MAXREPEAT) this.lookBehindProblem ??= "looks too much behind";
    if (min !== max) this.lookBehindProblem ??= "look-behind requires fixed-width pattern";
    return { kind: "look", body, behind, negated };
  }

  parseCondition(opening: number): Node {
    const start = this.offset;
    const name = this.nameUpTo(")", "group name");
    const index = /^\d+$/.test(name) ? Number(name) : this.groupNamed(name, start);
    if (index === 0) throw this.error("bad group number", start);
    if (index >= MAXGROUPS) throw this.error(`invalid group reference ${BigInt(name)}`, start);
    this.conditions.push([index, start]);
    this.checkUseBehind(index);
    const yes = this.parseSequence();
    const no = this.accept("|") ? this.parseSequence() : joined("sequence", []);
    if (this.peek() === "|") throw this.error("conditional backref with more than two branches");
    return this.closed({ kind: "condition", index, items: [yes, no] }, opening);
  }
}

export function parsePattern(source: Value, flags: number): Syntax {
  const parser = new Parser(source);
  const { isBytes, names, closingOrder } = parser;
  parser.globalFlags = flags;
  parser.flags = withDefaultAlphabet(flags, isBytes);
  const root = parser.parseChoice(true);
  checkAlphabet(parser.globalFlags, isBytes);
  if (parser.peek() !== "") throw parser.error("unbalanced parenthesis");
  for (const [group, offset] of parser.conditions) {
    if (group > closingOrder.length) throw parser.error(`invalid group reference ${group}`, offset);
  }
  if (parser.lookBehindProblem !== undefined) throw newError(patternErrorType, parser.lookBehindProblem);
  return { root, flags: withDefaultAlphabet(parser.globalFlags, isBytes), names, closingOrder };
}
