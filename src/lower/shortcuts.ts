// Calls of the runtime that a hot site first tries as a shortcut of the operand's class: runtime/core/shortcuts.ts.
import type { Shortcuts } from "../../runtime/core/shortcuts.ts";
import type { Context, Helper } from "./context.ts";
import { cachedOr } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";

export type ShortcutName = { [Name in Helper]: `_$${Name}` extends keyof Shortcuts ? Name : never }[Helper];

/** The shortcut if there is one, and else the general function. */
export function shortcutOf(context: Context, name: ShortcutName, holder: Expression): Expression {
  const general = context.helper(name);
  context.frame.risks++;
  return context.hot && !js.isLiteral(holder) ? cachedOr(context, holder, `_$${name}`, general) : general;
}

/** The first argument holds the shortcut, and is read twice. */
export function callShortcut(context: Context, name: ShortcutName, ...args: Expression[]): Expression {
  return js.call(shortcutOf(context, name, args[0]), args);
}
