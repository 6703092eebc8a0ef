// Finding matches: with the host's RegExp wherever that is exact, and with our own backtracker for the rest.
import { splitsPair } from "../../types/str/code-points.ts";
import { Backtracker } from "./backtracker.ts";
import { type Fidelity, fidelityOf, isGroup, triesEmptyLast } from "./fidelity.ts";
import { canBeEmpty, contains, type Syntax } from "./syntax.ts";
import { translate } from "./translate.ts";

export const SEARCH = 0;
export const MATCH = 1;
export const FULL_MATCH = 2;

/** The text of each group, as a RegExp gives it. Positions are in UTF-16 units. */
export interface Found extends Array<string | undefined> {
  0: string;
  index: number;
  /** What `Backtracker.find` gave, if it has been run. */
  marks?: number[];
}

export class Engine {
  readonly syntax: Syntax;
  readonly groups: number;
  private fidelity: Fidelity | undefined = undefined;
  /** For each mode, one for Latin-1 text and one for any. Each is made when it is first needed. */
  private readonly expressions: (RegExp | undefined)[] = Array.from({ length: 6 });
  private numbering: number[] | undefined = undefined;
  private backtracker: Backtracker | undefined = undefined;
  private neverEmpty = false;
  private emptyLast = false;
  private capturesOutside = true;

  constructor(syntax: Syntax) {
    this.syntax = syntax;
    this.groups = syntax.closingOrder.length;
  }

  private expression(mode: number, wide: boolean): RegExp | undefined {
    const slot = wide ? 2 * mode + 1 : 2 * mode;
    return this.expressions[slot] ?? (this.expressions[slot] = this.build(mode, wide));
  }

  private build(mode: number, wide: boolean): RegExp | undefined {
    const { root } = this.syntax;
    if (this.fidelity === undefined) {
      this.fidelity = fidelityOf(root);
      this.neverEmpty = !canBeEmpty(root);
      this.emptyLast = triesEmptyLast(root);
      this.capturesOutside = contains(root, (node) => node.kind === "look" && contains(node, isGroup));
    }
    if (this.fidelity === "none") return undefined;
    const { source, numbering } = translate(root, !wide);
    this.numbering = numbering;
    return new RegExp(mode === FULL_MATCH ? `${source}$` : source, (mode === SEARCH ? "g" : "y") + (wide ? "u" : ""));
  }

  /** A global RegExp whose own `replace` and `match` step from match to match as Python does, if there is one. */
  bulkExpression(wide: boolean): RegExp | undefined {
    const expression = this.expression(SEARCH, wide);
    return this.fidelity === "exact" && this.neverEmpty && this.numbering === undefined ? expression : undefined;
  }

  /** For a pattern that is too large for the host, or a text on which it runs out of stack. */
  abandonHost(): void {
    this.fidelity = "none";
    this.expressions.fill(undefined);
  }

  /** @param wide The text has a character beyond U+00FF. */
  find(text: string, wide: boolean, from: number, mode: number): Found | null {
    if (from > text.length) return null;
    let found: Found | null;
    try {
      const expression = this.expression(mode, wide);
      if (expression === undefined) return this.backtrack(text, from, mode, mode === FULL_MATCH ? text.length : 0);
      expression.lastIndex = from;
      found = expression.exec(text) as Found | null;
    } catch (error) {
      if (this.fidelity === "none") throw error;
      this.abandonHost();
      return this.find(text, wide, from, mode);
    }
    if (found === null) return null;
    // V8 lets an assertion hold between the halves of a surrogate pair.
    if (wide && found[0] === "" && splitsPair(text, found.index)) return this.find(text, wide, found.index + 1, mode);
    if (this.fidelity === "bounds") return this.foundAt(text, this.marksOf(text, found));
    return this.numbering === undefined ? found : renumbered(found, this.numbering);
  }

  /** The match that follows `previous`. After an empty one, the next may start at the same place if it is not empty. */
  findNext(text: string, wide: boolean, previous: Found, mode: number): Found | null {
    const end = previous.index + previous[0].length;
    if (end > previous.index) return this.find(text, wide, end, mode);
    const longer = this.emptyLast ? null : this.backtrack(text, end, MATCH, end + 1);
    if (longer !== null || mode !== SEARCH) return longer;
    return this.find(text, wide, wide && splitsPair(text, end + 1) ? end + 2 : end + 1, mode);
  }

  private backtrack(text: string, from: number, mode: number, earliestEnd: number): Found | null {
    this.backtracker ??= new Backtracker(this.syntax);
    const marks = this.backtracker.find(text, from, mode === SEARCH ? text.length : from, earliestEnd, text.length);
    return marks === undefined ? null : this.foundAt(text, marks);
  }

  private foundAt(text: string, marks: number[]): Found {
    const found = [text.slice(marks[1], marks.at(-1))] as Found;
    for (let at = 2; at <= 2 * this.groups; at += 2) {
      found.push(marks[at] < 0 || marks[at + 1] < 0 ? undefined : text.slice(marks[at], marks[at + 1]));
    }
    found.index = marks[1];
    found.marks = marks;
    return found;
  }

  /** Finds the same match again, for the positions of its groups. That is quicker than a RegExp with the `d` flag. */
  private marksOf(text: string, found: Found): number[] {
    const end = found.index + found[0].length;
    this.backtracker ??= new Backtracker(this.syntax);
    return (found.marks ??= this.backtracker.find(text, found.index, found.index, end, end)!);
  }

  /** Where a group that is set starts. */
  startOf(text: string, found: Found, group: number): number {
    const whole = group === 0 || (!this.capturesOutside && found[group]!.length === found[0].length);
    return whole ? found.index : this.marksOf(text, found)[2 * group];
  }

  /** The last group to close, or -1. Where a RegExp is exact, groups close in the order of their parentheses. */
  lastGroup(found: Found): number {
    if (found.marks !== undefined) return found.marks[0];
    const order = this.syntax.closingOrder;
    for (let at = order.length - 1; at >= 0; at--) if (found[order[at]] !== undefined) return order[at];
    return -1;
  }
}

function renumbered(found: Found, numbering: number[]): Found {
  const own = numbering.map((group) => found[group]) as Found;
  own.index = found.index;
  return own;
}
