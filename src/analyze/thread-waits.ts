// Functions that wait for another thread, which the runtime starts as late as it can: see runtime/host/threads.ts.
import type { Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";

function isUntimedWait(node: Node): boolean {
  if (node.kind !== "Call" || node.keywords.length > 0) return false;
  const isSentinelLoop = node.func.kind === "Name" && node.func.id === "iter" && node.args.length === 2;
  const callee = isSentinelLoop ? node.args[0] : node.args.length === 0 ? node.func : undefined;
  return callee?.kind === "Attribute" && (callee.attr === "get" || callee.attr === "wait");
}

/** Whether a function holds `queue.get()`, `iter(queue.get, sentinel)` or `event.wait()`, and does not await it. */
export function waitsForAnotherThread(definition: Node): boolean {
  let found = false;
  const visit = (node: Node): void => {
    found ||= isUntimedWait(node);
    if (!found && node.kind !== "AsyncFunctionDef") forEachChildOfChain(node, visit);
  };
  visit(definition);
  return found;
}
