// `if`, and any other chain of tests of which the first that holds is taken.
import type { If, Stmt } from "../parse/ast.ts";
import { lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Statement } from "./js.ts";
import { lowerBlock } from "./statements.ts";

export interface Branch {
  line: number;
  test: () => Expression;
  body: () => Statement[];
}

/** A test that is not the first thing its statement does carries its own line: `($line = 7, test)`. */
export function testAtLine(context: Context, line: number, lower: () => Expression): [Statement[], Expression] {
  const { risks } = context.frame;
  const mark = context.setLine(line);
  const [statements, test] = context.capture(lower);
  if (context.frame.risks === risks) return [statements, test];
  return statements.length > 0 ? [[...mark.map(js.statement), ...statements], test] : [[], js.sequence(...mark, test)];
}

/** Beyond this, `else if` becomes a row of `if`s that break out, so that nothing has to recurse over it. */
const LONGEST_NESTED_CHAIN = 64;

export function emitBranches(context: Context, branches: readonly Branch[], otherwise: () => Statement[]): void {
  const lowered = branches.map(({ line, test, body }, position) => {
    const [before, condition] = position === 0 ? [[], context.step({ line }, test)] : testAtLine(context, line, test);
    return { before, condition, body: body() };
  });
  const last = otherwise();
  if (lowered.length <= LONGEST_NESTED_CHAIN) {
    const nest = (rest: Statement[], { before, condition, body }: (typeof lowered)[number]): Statement[] =>
      js.isTrue(condition) ? [...before, ...body] : [...before, js.ifThen(condition, body, rest)];
    return context.emitAll(lowered.reduceRight(nest, last));
  }
  const { name: label } = context.file.unique("$if");
  const row = lowered.flatMap(({ before, condition, body }) => [
    ...before,
    js.ifThen(condition, [...body, js.breaking(label)]),
  ]);
  context.emit(js.labelled(label, [...row, ...last]));
}

export function lowerIf(context: Context, node: If): void {
  const branches: Branch[] = [];
  let rest: Stmt[] = [node];
  while (rest.length === 1 && rest[0].kind === "If") {
    const { test, body, orelse } = rest[0];
    branches.push({ line: test.line, test: () => lowerTest(context, test), body: () => lowerBlock(context, body) });
    rest = orelse;
  }
  emitBranches(context, branches, () => lowerBlock(context, rest));
}
