// A backtracking matcher with Python's exact rules, for what a RegExp cannot do. It keeps its own stack, so a long
// text cannot overflow JavaScript's.
import { splitsPair } from "../../types/str/code-points.ts";
import { lowerCase } from "./case-folding.ts";
import * as steps from "./steps.ts";
import type { Anchor, Folding, Syntax } from "./syntax.ts";

const FAILED = -1;

/** An entry is three numbers: a step's id, a position and a detail; or the complement of a register and its value. */
let stack = new Int32Array(0);
let top = 0;

function push(id: number, position: number, detail: number): void {
  if (top === stack.length) {
    const grown = new Int32Array(2 * top + 300);
    grown.set(stack);
    stack = grown;
  }
  stack[top++] = id;
  stack[top++] = position;
  stack[top++] = detail;
}

function stepBack(text: string, position: number): number {
  return position > 1 && splitsPair(text, position - 1) ? position - 2 : position - 1;
}

/** The position after the character here, if the step's set has it. */
function consume(step: steps.Step, text: string, position: number): number {
  if (position >= text.length) return FAILED;
  const unit = text.charCodeAt(position);
  if (unit < 256) return step.members![unit] === 1 ? position + 1 : FAILED;
  const code = text.codePointAt(position)!;
  return step.has(code) ? position + (code > 0xffff ? 2 : 1) : FAILED;
}

function isAt(anchor: Anchor, text: string, position: number): boolean {
  if (anchor === "start" || anchor === "lineStart") {
    return position === 0 || (anchor === "lineStart" && text[position - 1] === "\n");
  }
  if (position === text.length) return true;
  return anchor !== "end" && text[position] === "\n" && (anchor === "lineEnd" || position === text.length - 1);
}

export class Backtracker {
  readonly program: steps.Program;
  readonly registers: Int32Array;
  private text = "";
  private earliestEnd = 0;
  private latestEnd = 0;

  constructor(syntax: Syntax) {
    this.program = steps.compileSteps(syntax);
    this.registers = new Int32Array(this.program.registerCount);
  }

  /**
   * The first match that starts and ends within these limits. Gives the last group to close, the match's start, the two
   * ends of each group, and after any other registers the match's end.
   */
  find(text: string, from: number, to: number, earliestEnd: number, latestEnd: number): number[] | undefined {
    const { program, registers } = this;
    const { entry, starters } = program;
    this.text = text;
    this.earliestEnd = earliestEnd;
    this.latestEnd = latestEnd;
    for (let register = 0; register < registers.length; register++) registers[register] = -1;
    let marks: number[] | undefined;
    for (let start = from; start <= to && marks === undefined; start++) {
      const unit = start < text.length ? text.charCodeAt(start) : 256;
      if (unit < 256 ? starters?.[unit] === 0 : unit >= 0xdc00 && splitsPair(text, start)) continue;
      top = 0;
      const end = this.run(entry, start);
      if (end === FAILED) continue;
      marks = [registers[0], start];
      for (let register = 2; register < registers.length; register++) marks.push(registers[register]);
      marks.push(end);
    }
    if (stack.length > 1 << 20) stack = new Int32Array(0);
    return marks;
  }

  private store(register: number, value: number): void {
    push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  private takeTurn(loop: steps.Step, position: number): steps.Step {
    const count = this.registers[loop.operand];
    this.store(loop.operand, count + 1);
    if (count >= loop.min) this.store(loop.operand + 1, position);
    return loop.other;
  }

  /** Gives the position at which it was accepted. If it fails, the stack and the registers are as it found them. */
  private run(entry: steps.Step, start: number): number {
    const { text, registers } = this;
    const base = top;
    let step = entry;
    let position = start;
    for (;;) {
      let next = step.next;
      switch (step.operation) {
        case steps.CHARACTER:
          if (position >= text.length || text.codePointAt(position) !== step.operand) position = FAILED;
          else position += step.operand > 0xffff ? 2 : 1;
          break;
        case steps.SET:
          position = consume(step, text, position);
          break;
        case steps.RUN:
          position = startRun(step, text, position);
          break;
        case steps.FORK:
          if (position < text.length && step.members?.[text.charCodeAt(position)] === 0) next = step.other;
          else push(step.id, position, 0);
          break;
        case steps.MARK:
          this.store(step.operand, position);
          if (step.operand & 1) this.store(0, step.operand >> 1);
          break;
        case steps.ENTER_LOOP:
          this.store(step.operand, 0);
          this.store(step.operand + 1, -1);
          break;
        case steps.LOOP:
          if (registers[step.operand] < step.min) next = this.takeTurn(step, position);
          else if (registers[step.operand] < step.max && registers[step.operand + 1] !== position) {
            push(step.id, position, 0);
            if (!step.lazy) next = this.takeTurn(step, position);
          }
          break;
        case steps.CONDITION:
          if (!this.isSet(step.operand)) next = step.other;
          break;
        case steps.TEST:
          position = this.test(step, position);
          break;
        default:
          if (step.operation === steps.RETURN) return position;
          if (position >= this.earliestEnd && position <= this.latestEnd) return position;
          position = FAILED;
      }
      while (position === FAILED) {
        if (top === base) return FAILED;
        top -= 3;
        if (stack[top] < 0) {
          registers[~stack[top]] = stack[top + 1];
          continue;
        }
        step = this.program.steps[stack[top]];
        position = stack[top + 1];
        next = step.operation === steps.FORK ? step.other : step.next;
        if (step.operation === steps.RUN) position = resumeRun(step, text, position, stack[top + 2]);
        else if (step.lazy) next = this.takeTurn(step, position);
      }
      step = next;
    }
  }

  private isSet(register: number): boolean {
    return this.registers[register] >= 0 && this.registers[register + 1] >= this.registers[register];
  }

  /** Runs a body, and then drops the choices that it left open, but not the record of the registers that it changed. */
  private runOnce(body: steps.Step, start: number): number {
    let kept = top;
    const end = this.run(body, start);
    for (let at = kept; at < top; at += 3) {
      if (stack[at] >= 0) continue;
      stack[kept] = stack[at];
      stack[kept + 1] = stack[at + 1];
      kept += 3;
    }
    top = kept;
    return end;
  }

  private test(step: steps.Step, position: number): number {
    const { text } = this;
    const { node } = step;
    switch (node.kind) {
      case "anchor":
        return isAt(node.anchor, text, position) ? position : FAILED;
      case "boundary": {
        const before = position > 0 && consume(step, text, stepBack(text, position)) !== FAILED;
        return (before === (consume(step, text, position) !== FAILED)) === node.negated ? position : FAILED;
      }
      case "look": {
        let start = step.operand > position ? FAILED : position;
        for (let count = 0; count < step.operand && start >= 0; count++) start = stepBack(text, start);
        return (start >= 0 && this.runOnce(step.other, start) !== FAILED) === node.negated ? FAILED : position;
      }
      case "reference":
        return this.isSet(2 * node.index) ? this.repeatGroup(2 * node.index, position, node.folding) : FAILED;
      default:
        return this.runOnce(step.other, position);
    }
  }

  private repeatGroup(register: number, start: number, folding: Folding): number {
    const { text, registers } = this;
    let position = start;
    for (let at = registers[register]; at < registers[register + 1];) {
      if (position >= text.length) return FAILED;
      const [expected, found] = [text.codePointAt(at)!, text.codePointAt(position)!];
      if (lowerCase(expected, folding) !== lowerCase(found, folding)) return FAILED;
      at += expected > 0xffff ? 2 : 1;
      position += found > 0xffff ? 2 : 1;
    }
    return position;
  }
}

/** A greedy run's detail on the stack is the position that it may retreat to. A lazy one's is its count. */
function startRun(step: steps.Step, text: string, start: number): number {
  let position = start;
  let count = 0;
  for (; count < step.min; count++) if ((position = consume(step, text, position)) === FAILED) return FAILED;
  if (step.lazy) {
    if (count < step.max) push(step.id, position, count);
    return position;
  }
  const least = position;
  for (let after; count < step.max && (after = consume(step, text, position)) !== FAILED; count++) position = after;
  if (position > least) push(step.id, position, least);
  return position;
}

function resumeRun(step: steps.Step, text: string, from: number, detail: number): number {
  const position = step.lazy ? consume(step, text, from) : stepBack(text, from);
  if (step.lazy ? position !== FAILED && detail + 1 < step.max : position > detail) {
    push(step.id, position, step.lazy ? detail + 1 : detail);
  }
  return position;
}
