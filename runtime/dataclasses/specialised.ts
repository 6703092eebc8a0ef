// Copies of a dataclass's hottest methods that are its alone. A closure shares one type profile with every other class,
// and looks each field up by a computed key. Without these, as in a browser, the closures do the same work.
import { getattr } from "../core/index.ts";
import { nodeProcess } from "../host/node.ts";

/** The value of a JavaScript expression that may use the names in `scope`, if the host makes code from text. */
export function specialised<Result>(scope: Record<string, unknown>, expression: string): Result | undefined {
  // A page's security policy may forbid this, and would report even an attempt.
  if (nodeProcess() === undefined) return undefined;
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- Names enter the text only as string literals.
    const make = new Function("getattr", ...Object.keys(scope), `"use strict"; return ${expression}`);
    return (make as (...values: unknown[]) => Result)(getattr, ...Object.values(scope));
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

export function literal(text: string): string {
  return JSON.stringify(text);
}

/** Reads an attribute as compiled code does. It needs a variable `value`. */
export function readSource(holder: string, name: string): string {
  return `((value = ${holder}?.[${literal(`$${name}`)}]) === undefined ? getattr(${holder}, ${literal(name)}) : value)`;
}
