import { textOf } from "../../analyze/constants.ts";
import type { Expr } from "../../parse/ast.ts";
import { dottedName } from "./names.ts";

/** What the library compares these with, and they never are. */
const NEVER =
  /^(__name__=__main__|_?sys\.platform=(win32|cygwin|vxworks|java|ios|android|emscripten|wasi)|_?os\.name=(nt|java))$/;
const ABSENT = /^_?os\.(fork|register_at_fork)$/;

/** The value of a test in a library module that is imported, where every JavaScript host gives the same. */
export function knownOutcome(test: Expr): boolean | undefined {
  switch (test.kind) {
    case "Constant":
      return test.value.type === "bool" ? test.value.value : undefined;
    case "BoolOp":
      // Only the first operand is sure to be evaluated.
      return knownOutcome(test.values[0]) === (test.op === "Or") ? test.op === "Or" : undefined;
    case "Compare": {
      const isNever = test.ops.length === 1 && NEVER.test(`${dottedName(test.left)}=${textOf(test.comparators[0])}`);
      return isNever && /^(Not)?Eq$/.test(test.ops[0]) ? test.ops[0] === "NotEq" : undefined;
    }
    case "Call": {
      const [owner, name] = test.args;
      return dottedName(test.func) === "hasattr" && ABSENT.test(`${dottedName(owner)}.${textOf(name)}`)
        ? false
        : undefined;
    }
    default:
      return /(^|\.)TYPE_CHECKING$/.test(dottedName(test)) ? false : undefined;
  }
}
