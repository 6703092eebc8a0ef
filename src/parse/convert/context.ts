import type { Reporter } from "../../diagnostics/index.ts";
import type { MatchAs, Span } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import type { CharacterLookup } from "../installed.ts";
import { spanning, type Token } from "../tokens/token.ts";
import { UnexpectedToken } from "../unexpected-token.ts";

export interface ConversionOptions {
  strict?: boolean;
  /** Loads what finds the character for `\N{name}`. */
  characterNames?: () => CharacterLookup | undefined;
  /** The most digits in a decimal integer literal; 0 for no limit. */
  maxIntDigits?: number;
}

/** What the conversion of tree-sitter's tree into ours works with. */
export class Context {
  readonly source: string;
  readonly tokens: Token[];
  readonly reporter: Reporter;
  readonly options: ConversionOptions;
  /** Each `name as other` among the patterns, with the place of `other`. Some may be type guards. */
  readonly renamedCaptures = new Map<MatchAs, Span>();
  /** The hidden `*` and `:=` tokens that have no place in the tree yet, in order. */
  private prefixes = new Set<number>();
  private unchecked: number[] = [];

  constructor(source: string, tokens: Token[], reporter: Reporter, options: ConversionOptions) {
    this.source = source;
    this.tokens = tokens;
    this.reporter = reporter;
    this.options = options;
  }

  kindAt(index: number): string {
    return index < 0 ? "" : this.tokens[index].kind;
  }

  span(branch: Branch): Span {
    return spanning(this.tokens[branch.first], this.tokens[branch.last]);
  }

  between(first: number, last: number): Span {
    return spanning(this.tokens[first], this.tokens[last]);
  }

  identifier(index: number): string {
    const { kind, text } = this.tokens[index];
    if (kind !== "NAME") throw new UnexpectedToken(index);
    return /\W/.test(text) ? text.normalize("NFKC") : text;
  }

  expectPrefixes(prefixes: number[]): void {
    this.prefixes = new Set(prefixes);
    this.unchecked = prefixes.toReversed();
  }

  /** Whether a hidden token of this kind stands just before `branch`. If so, it now has its place. */
  takePrefix(branch: Branch, kind: "*" | ":="): boolean {
    return this.kindAt(branch.first - 1) === kind && this.prefixes.delete(branch.first - 1);
  }

  /** The index of the first token of `branch`, counting a hidden prefix. Call it before converting `branch`. */
  startOf(branch: Branch): number {
    if (!this.prefixes.has(branch.first - 1)) return branch.first;
    return branch.first - (this.kindAt(branch.first - 1) === "*" ? 1 : 2);
  }

  /** Refuses the first hidden token before `end` that found no place. */
  checkPrefixes(end: number): void {
    while (this.unchecked.length > 0 && this.unchecked[this.unchecked.length - 1] < end) {
      const index = this.unchecked.pop()!;
      if (this.prefixes.has(index)) throw new UnexpectedToken(index);
    }
  }
}

const PUNCTUATION = new Set(["(", ")", "[", "]", "{", "}", ","]);

/** The children of a list of any kind, without its brackets and commas. */
export function items(branch: Branch): Branch[] {
  return branch.children.filter((child) => !PUNCTUATION.has(child.type));
}

export function childOfType(branch: Branch, type: string): Branch | undefined {
  return branch.children.find((child) => child.type === type);
}
