// The dispatch over kinds of statement, and the simple ones.
import type { Assert, ExprStmt, Raise, Stmt } from "../parse/ast.ts";
import { lowerAnnAssign } from "./annotations.ts";
import { lowerAssign, lowerAugAssign, lowerDelete } from "./assignment.ts";
import { lowerIf } from "./branches.ts";
import { lowerClassDef } from "./classes.ts";
import { lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import { lowerDefer } from "./defer.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerFunctionDef } from "./functions.ts";
import { lowerImport, lowerImportFrom } from "./imports.ts";
import * as js from "./js.ts";
import type { Statement } from "./js.ts";
import { clearingScratch, lowerDropping } from "./lifetimes.ts";
import { raiseLocally } from "./local-catch.ts";
import { lowerFor, lowerWhile } from "./loops.ts";
import { lowerMatch } from "./match.ts";
import { lowerInOrder } from "./operands.ts";
import { lowerTry } from "./try.ts";
import { lowerTypeAlias } from "./type-params.ts";
import { lowerWith } from "./with.ts";

function lowerRaise(context: Context, { exc, cause }: Raise): void {
  const error = exc
    ? context.runtime("raised", ...lowerInOrder(context, cause ? [exc, cause] : [exc]))
    : context.runtime("reraised");
  context.emitAll(raiseLocally(context, error));
}

function lowerAssert(context: Context, { test, msg }: Assert): void {
  const holds = lowerTest(context, test);
  const fail = context.block(() =>
    context.emit(js.throwing(context.runtime("assertionFailed", ...lowerInOrder(context, msg ? [msg] : [])))),
  );
  context.emit(js.ifThen(js.not(holds), fail));
}

const mayStop = (value: ExprStmt["value"]): boolean =>
  value.kind === "Call" &&
  ((value.func.kind === "Name" && /^(breakpoint|set_trace)$/.test(value.func.id)) ||
    (value.func.kind === "Attribute" && value.func.attr === "set_trace"));

// A debugger stops where the `debugger` statement is, so that must be in the user's own function.
//   breakpoint()   ->   $expectStop(); breakpoint(); if ($takeStop()) debugger;
function lowerBreakpoint(context: Context, call: ExprStmt["value"]): void {
  context.run(context.runtime("expectStop"));
  context.run(lowerExpression(context, call));
  context.emit(js.guard(context.runtime("takeStop"), { type: "DebuggerStatement" }));
}

function lowerExprStmt(context: Context, { value }: ExprStmt): void {
  const echoes = context.file.options.mode === "single" && context.scope.kind === "module";
  if (echoes) context.run(context.runtime("displayResult", lowerExpression(context, value)));
  else if (mayStop(value)) lowerBreakpoint(context, value);
  else if (value.kind !== "Constant") context.run(lowerExpression(context, value));
}

function lowerSimple(context: Context, node: Stmt): void {
  switch (node.kind) {
    case "Expr":
      return lowerExprStmt(context, node);
    case "Assign":
      return lowerAssign(context, node);
    case "AugAssign":
      return lowerAugAssign(context, node);
    case "AnnAssign":
      return lowerAnnAssign(context, node);
    case "Return":
      return context.emit(js.returning(node.value ? lowerExpression(context, node.value) : js.NULL));
    case "Raise":
      return lowerRaise(context, node);
    case "Assert":
      return context.file.options.optimize ? undefined : lowerAssert(context, node);
    case "Delete":
      return lowerDelete(context, node.targets);
    case "Break":
      return context.emit(js.breaking(context.frame.loops.at(-1)));
    case "Continue":
      return context.emit(js.CONTINUE);
    case "Import":
      return lowerImport(context, node);
    case "ImportFrom":
      return lowerImportFrom(context, node);
    case "TypeAlias":
      return lowerTypeAlias(context, node);
    case "Defer":
      return lowerDefer(context, node);
    // `pass`, `global` and `nonlocal` leave no code.
    default:
  }
}

function lowerStatement(context: Context, node: Stmt): void {
  switch (node.kind) {
    case "If":
      return lowerIf(context, node);
    case "For":
    case "AsyncFor":
      return lowerFor(context, node);
    case "While":
      return lowerWhile(context, node);
    case "FunctionDef":
    case "AsyncFunctionDef":
      return lowerFunctionDef(context, node);
    case "ClassDef":
      return lowerClassDef(context, node);
    case "Try":
    case "TryStar":
      return lowerTry(context, node);
    case "With":
    case "AsyncWith":
      return lowerWith(context, node, node.items);
    case "Match":
      return lowerMatch(context, node);
    default:
      return context.step(node, () => lowerDropping(context, node, () => lowerSimple(context, node)));
  }
}

export function lowerStatements(context: Context, nodes: readonly Stmt[]): void {
  for (const node of nodes) {
    const start = { line: node.line, column: node.column, index: 0 };
    const loc = { start, end: start, filename: "", identifierName: undefined };
    const lowered = context.block(() => lowerStatement(context, node));
    for (const statement of clearingScratch(context, lowered)) context.emit({ loc, ...statement });
  }
}

export function lowerBlock(context: Context, nodes: readonly Stmt[]): Statement[] {
  return context.block(() => lowerStatements(context, nodes));
}
