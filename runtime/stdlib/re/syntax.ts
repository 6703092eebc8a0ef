// The tree of a parsed pattern. Flags are applied while parsing, so each node says all there is to know about it.

export const IGNORECASE = 2;
export const LOCALE = 4;
export const MULTILINE = 8;
export const DOTALL = 16;
export const UNICODE = 32;
export const VERBOSE = 64;
export const DEBUG = 128;
export const ASCII = 256;

export const MAXREPEAT = 4294967295;
export const MAXGROUPS = 1073741823;

/** Which letters are taken for the same. */
export type Folding = "ascii" | "unicode" | undefined;

export interface CharacterSet {
  kind: "set";
  /** The first and the last code point of each range. */
  ranges: number[];
  /** The letters of escapes such as `\d` and `\W`. */
  categories: string;
  negated: boolean;
  unicode: boolean;
  folding: Folding;
  /** Filled by `latin1Members`. */
  members?: Uint8Array;
}

export type Anchor = "start" | "end" | "lineStart" | "lineEnd" | "lastLineEnd";

export interface Repeat {
  kind: "repeat";
  body: Node;
  min: number;
  max: number;
  lazy: boolean;
}

export type Width = readonly [min: number, max: number];

export type Node =
  | { kind: "character"; code: number }
  | CharacterSet
  | { kind: "anchor"; anchor: Anchor }
  | { kind: "boundary"; negated: boolean; word: CharacterSet }
  | { kind: "sequence"; items: Node[] }
  | { kind: "choice"; items: Node[] }
  | { kind: "group"; index: number; body: Node }
  | { kind: "atomic"; body: Node }
  | { kind: "look"; body: Node; behind: boolean; negated: boolean }
  | Repeat
  | { kind: "reference"; index: number; width: Width; folding: Folding }
  | { kind: "condition"; index: number; items: [yes: Node, no: Node] };

export interface Syntax {
  root: Node;
  /** Those that were given, with those at the start of the pattern. */
  flags: number;
  names: Map<string, number>;
  /** The number of each group, in the order of their closing parentheses. */
  closingOrder: number[];
}

export function foldingOf(flags: number): Folding {
  return flags & IGNORECASE ? (flags & UNICODE ? "unicode" : "ascii") : undefined;
}

export function characterSet(ranges: number[], categories: string, negated: boolean, flags: number): CharacterSet {
  return { kind: "set", ranges, categories, negated, unicode: (flags & UNICODE) !== 0, folding: foldingOf(flags) };
}

export function isOneCharacter(node: Node): node is Node & { kind: "character" | "set" } {
  return node.kind === "character" || node.kind === "set";
}

export function childrenOf(node: Node): readonly Node[] {
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

/** How few and how many characters a node can consume. */
export function widthOf(node: Node): Width {
  switch (node.kind) {
    case "character":
    case "set":
      return [1, 1];
    case "sequence":
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
    case "condition":
      return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "group":
    case "atomic":
      return widthOf(node.body);
    case "repeat": {
      const [min, max] = widthOf(node.body);
      return [min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max];
    }
    case "reference":
      return node.width;
    default:
      return [0, 0];
  }
}

export function canBeEmpty(node: Node): boolean {
  return widthOf(node)[0] === 0;
}
