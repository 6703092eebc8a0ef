// Starting a process costs more than a program does, so each round tries many smaller programs in one batch.
// Those that are not valid Python drop out when CPython sees them.
import { casesOf, type Failure, failuresOf } from "./compare.ts";

const ROUNDS = 12;
const CANDIDATES = 80;

const depthOf = (line: string): number => line.search(/\S/);

/** Without one statement, or with its first block in its place. */
function withFewerLines(program: string): string[] {
  const lines = program.split("\n");
  return lines.flatMap((line, start) => {
    const depth = depthOf(line);
    const endOf = (continues: (later: string) => boolean): number => {
      const end = lines.findIndex((later, at) => at > start && depthOf(later) <= depth && !continues(later));
      return end < 0 ? lines.length : end;
    };
    const block = lines
      .slice(
        start + 1,
        endOf(() => false),
      )
      .map((inner) => inner.slice(4));
    const end = endOf((later) => depthOf(later) === depth && /^\s*(elif|else|except|finally)\b/.test(later));
    const replacements = [[], [`${" ".repeat(depth)}pass`], block];
    return replacements.map((kept) => [...lines.slice(0, start), ...kept, ...lines.slice(end)].join("\n"));
  });
}

/** With a bracketed expression replaced by one inside it or by a constant, or left out of its list. */
function withSimplerExpressions(program: string): string[] {
  const opened: number[] = [];
  const spans: [start: number, end: number][] = [];
  for (const { 0: bracket, index } of program.matchAll(/[()]/g)) {
    if (bracket === "(") opened.push(index);
    else spans.push([opened.pop() ?? 0, index + 1]);
  }
  return spans.flatMap(([start, end]) => {
    const [before, after] = [program.slice(0, start), program.slice(end)];
    const inner = spans.filter(([from, to]) => from > start && to < end).map((span) => program.slice(...span));
    return [...[...inner.slice(-3), "(1)"].map((kept) => before + kept + after), before + after.replace(/^, /, "")];
  });
}

export function shrink(failure: Failure): Failure {
  let smallest = failure;
  for (let round = 0; round < ROUNDS; round++) {
    const { program } = smallest;
    const candidates = [...new Set([...withFewerLines(program), ...withSimplerExpressions(program)])]
      .filter((candidate) => candidate.length < program.length)
      .sort((a, b) => a.length - b.length);
    const [smaller] = failuresOf(casesOf(candidates).slice(0, CANDIDATES));
    if (smaller === undefined) break;
    smallest = smaller;
  }
  return smallest;
}
