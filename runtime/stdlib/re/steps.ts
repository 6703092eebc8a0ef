// The program of the backtracking matcher: a graph of steps, each of which names the one that follows it.
import { edgeMembers, latin1Members, unicodeSource } from "./sets.ts";
import {
  canBeEmpty,
  type CharacterSet,
  characterSet,
  isOneCharacter,
  type Node,
  type Repeat,
  type Syntax,
  widthOf,
} from "./syntax.ts";

const ACCEPT = 0;
/** Ends the body of a look-around or of an atomic group. */
export const RETURN = 1;
export const CHARACTER = 2;
export const SET = 3;
/** A repeat of one character, which needs one entry on the stack however long it is. */
export const RUN = 4;
export const FORK = 5;
export const MARK = 6;
export const ENTER_LOOP = 7;
export const LOOP = 8;
export const CONDITION = 9;
/** An anchor, a boundary, a look-around, an atomic group or a reference: it has one outcome at most. */
export const TEST = 10;

export class Step {
  /** Its place in `Program.steps`, by which the stack names it. */
  id = 0;
  next: Step = this;
  /** The second way on, or a body. */
  other: Step = this;
  /** A code point, a register or a width. */
  operand = 0;
  min = 0;
  max = 0;
  lazy = false;
  /** A set's members in Latin-1. At a fork, the characters that can begin the first way. */
  members: Uint8Array | undefined = undefined;
  /** Tests the rest of a set. Made on first use. */
  beyondLatin1: RegExp | undefined = undefined;
  set: CharacterSet | undefined = undefined;
  readonly operation: number;
  readonly node: Node;

  constructor(operation: number, node: Node) {
    this.operation = operation;
    this.node = node;
  }

  has(code: number): boolean {
    if (code < 256) return this.members![code] === 1;
    return (this.beyondLatin1 ??= new RegExp(unicodeSource(this.set!), "u")).test(String.fromCodePoint(code));
  }
}

/** The registers hold the last group to close, a spare, the two ends of each group, and two values for each loop. */
export interface Program {
  entry: Step;
  steps: Step[];
  registerCount: number;
  /** The Latin-1 characters that can begin a match, if that is known. */
  starters: Uint8Array | undefined;
}

function startersOf(node: Node): Uint8Array | undefined {
  return canBeEmpty(node) ? undefined : edgeMembers(node, false);
}

export function compileSteps({ root, closingOrder }: Syntax): Program {
  const steps: Step[] = [];
  let registerCount = 2 * closingOrder.length + 2;

  function step(operation: number, node: Node, fields: Partial<Step> = {}): Step {
    const made = Object.assign(new Step(operation, node), fields, { id: steps.length });
    steps.push(made);
    return made;
  }

  function setFields(set: CharacterSet): Partial<Step> {
    return { set, members: latin1Members(set) };
  }

  function repeat(node: Repeat, next: Step): Step {
    const { body, lazy } = node;
    // Small integers keep the fields unboxed, and no text is longer than this.
    const [min, max] = [node.min, node.max].map((count) => Math.min(count, 0x3fffffff) | 0);
    if (isOneCharacter(body)) {
      const set = body.kind === "set" ? body : characterSet([body.code, body.code], "", false, 0);
      return step(RUN, node, { next, min, max, lazy, ...setFields(set) });
    }
    const operand = registerCount;
    registerCount += 2;
    const loop = step(LOOP, node, { next, min, max, lazy, operand });
    loop.other = compile(body, loop);
    return step(ENTER_LOOP, node, { next: loop, operand });
  }

  function compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case "character":
        return step(CHARACTER, node, { next, operand: node.code });
      case "set":
        return step(SET, node, { next, ...setFields(node) });
      case "sequence":
        return node.items.reduceRight((rest, item) => compile(item, rest), next);
      case "choice": {
        const fork = (other: Step, item: Node): Step =>
          step(FORK, node, { next: compile(item, next), other, members: startersOf(item) });
        return node.items.slice(0, -1).reduceRight(fork, compile(node.items.at(-1)!, next));
      }
      case "group": {
        const close = step(MARK, node, { next, operand: 2 * node.index + 1 });
        return step(MARK, node, { next: compile(node.body, close), operand: 2 * node.index });
      }
      case "repeat":
        return repeat(node, next);
      case "condition": {
        const [yes, no] = node.items.map((item) => compile(item, next));
        return step(CONDITION, node, { next: yes, other: no, operand: 2 * node.index });
      }
      case "look":
      case "atomic": {
        const operand = node.kind === "look" && node.behind ? widthOf(node.body)[0] : 0;
        return step(TEST, node, { next, other: compile(node.body, step(RETURN, node)), operand });
      }
      default:
        return step(TEST, node, { next, ...(node.kind === "boundary" ? setFields(node.word) : {}) });
    }
  }

  const entry = compile(root, step(ACCEPT, root));
  return { entry, steps, registerCount, starters: startersOf(root) };
}
