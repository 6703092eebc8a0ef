// From a pattern's tree to the source of a RegExp. `fidelity.ts` tells whether it will mean the same.
import { characterSource, edgeMembers, latin1Members, latin1Source, unicodeSource } from "./sets.ts";
import {
  type Anchor,
  canBeEmpty,
  type CharacterSet,
  contains,
  isOneCharacter,
  type Node,
  type Repeat,
} from "./syntax.ts";

const ANCHORS: Record<Anchor, string> = {
  start: "^",
  end: "$",
  lineStart: "(?<=^|\\n)",
  lineEnd: "(?=\\n|$)",
  lastLineEnd: "(?=\\n?$)",
};

export interface Translation {
  source: string;
  /** The RegExp's number for each of the pattern's groups, where it needs groups of its own too. */
  numbering: number[] | undefined;
}

/** Whether a node may match a character beyond Latin-1 that is not a word character. */
function mayBeWideNonWord(node: Node): boolean {
  if (node.kind === "character") return node.code > 255;
  return (
    node.kind === "set" && (node.negated || /[^wd]/.test(node.categories) || node.ranges.some((code) => code > 255))
  );
}

/** @param latin1 The text will have no character beyond U+00FF, so Unicode's large classes can be cut down. */
export function translate(root: Node, latin1: boolean): Translation {
  const numbering = [0];
  let groups = 0;

  function setSource(set: CharacterSet): string {
    return latin1 ? latin1Source(set) : unicodeSource(set);
  }

  function isWordAtEdge(node: Node | undefined, last: boolean, word: CharacterSet): boolean {
    if (node === undefined || canBeEmpty(node) || (!latin1 && contains(node, mayBeWideNonWord))) return false;
    return edgeMembers(node, last)?.every((member, code) => member <= latin1Members(word)[code]) === true;
  }

  /** The engine's `\b` knows only ASCII. Beside a word character, one look to the other side does its job. */
  function boundary(word: CharacterSet, negated: boolean, before?: Node, after?: Node): string {
    if (!word.unicode) return negated ? "\\B" : "\\b";
    const letter = setSource(word);
    const [unlike, like] = negated ? "=!" : "!=";
    if (isWordAtEdge(before, true, word)) return `(?${unlike}${letter})`;
    if (isWordAtEdge(after, false, word)) return `(?<${unlike}${letter})`;
    return `(?:(?<=${letter})(?${unlike}${letter})|(?<!${letter})(?${like}${letter}))`;
  }

  function repeat({ body, min, max, lazy }: Repeat): string {
    const source = emit(body);
    // The engine's `?` refuses to match an empty string, where Python's would, and would set its groups.
    if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    const atom = isOneCharacter(body) ? source : `(?:${source})`;
    return `${atom}{${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
  }

  function emit(node: Node, before?: Node, after?: Node): string {
    switch (node.kind) {
      case "character":
        return latin1 && node.code > 255 ? "[]" : characterSource(node.code);
      case "set":
        return setSource(node);
      case "anchor":
        return ANCHORS[node.anchor];
      case "boundary":
        return boundary(node.word, node.negated, before, after);
      case "sequence":
        return node.items.map((item, at, items) => emit(item, items[at - 1], items[at + 1])).join("");
      case "group":
        numbering[node.index] = ++groups;
        return `(${emit(node.body)})`;
      case "atomic": {
        // A look-ahead is never entered again, so capturing in one and then consuming that text is atomic.
        const group = ++groups;
        return `(?=(${emit(node.body)}))\\${group}`;
      }
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${emit(node.body)})`;
      case "repeat":
        return repeat(node);
      case "reference":
        return `\\${numbering[node.index]}`;
      default:
        return `(?:${node.items.map((item) => emit(item)).join("|")})`;
    }
  }

  const source = emit(root);
  return { source, numbering: numbering.length === groups + 1 ? undefined : numbering };
}
