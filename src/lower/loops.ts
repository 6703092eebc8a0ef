// `for` and `while`.
import type { AsyncFor, For, Stmt, While } from "../parse/ast.ts";
import { testAtLine } from "./branches.ts";
import { lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import { startIteration } from "./iteration.ts";
import * as js from "./js.ts";
import { closingOwnGenerator } from "./lifetimes.ts";
import { lowerBlock, lowerStatements } from "./statements.ts";

/** The `else` follows the loop in a labelled block, which `break` leaves. */
function withElse(context: Context, orelse: readonly Stmt[], emitLoop: (label: string | undefined) => void): void {
  if (orelse.length === 0) return emitLoop(undefined);
  const { name: label } = context.file.unique("$loop");
  const loop = context.block(() => emitLoop(label));
  context.emit(js.labelled(label, [...loop, ...lowerBlock(context, orelse)]));
}

export function inLoop<Result>(context: Context, label: string | undefined, lower: () => Result): Result {
  context.frame.loops.push(label);
  const result = lower();
  context.frame.loops.pop();
  return result;
}

export function lowerWhile(context: Context, { test, body, orelse }: While): void {
  withElse(context, orelse, (label) =>
    inLoop(context, label, () => {
      const [before, condition] = testAtLine(context, test.line, () => lowerTest(context, test));
      const statements = lowerBlock(context, body);
      if (before.length === 0) return context.emit(js.whileLoop(condition, statements));
      context.emit(
        js.whileLoop(js.boolean(true), [...before, js.guard(js.not(condition), js.breaking()), ...statements]),
      );
    }),
  );
}

export function lowerFor(context: Context, node: For | AsyncFor): void {
  withElse(context, node.orelse, (label) => {
    const loop = context.step(node.iter, () =>
      startIteration(context, node.iter, node.target, node.kind === "AsyncFor"),
    );
    closingOwnGenerator(context, node, () =>
      inLoop(context, label, () => loop(context, () => lowerStatements(context, node.body))),
    );
  });
}
