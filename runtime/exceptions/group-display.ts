// The boxed layout in which an exception group is displayed.
import { plural, type PyException } from "../core/index.ts";
import { formatChain, formatSummary, formatTraceback, indent, type Nesting } from "./display.ts";
import { isGroup, membersOf } from "./group.ts";

const MAX_WIDTH = 15;
const MAX_DEPTH = 10;

/** Gives `undefined` for an exception that is not a group. */
export function displayGroup(group: PyException, nesting: Nesting): string | undefined {
  if (!isGroup(group)) return undefined;
  if (nesting.depth > MAX_DEPTH) return indent(`... (max_group_depth is ${MAX_DEPTH})\n`, nesting.depth);
  const outermost = nesting.depth === 0;
  const depth = nesting.depth || 1;
  const frames = formatTraceback(group.traceback);
  const heading =
    frames && indent("Exception Group Traceback (most recent call last):\n", depth, outermost ? "+" : "|");
  let text = heading + indent(frames + formatSummary(group), depth);
  const members = membersOf(group);
  const margin = "  ".repeat(depth);
  let closed = false;
  members.slice(0, MAX_WIDTH + 1).forEach((member, position) => {
    const omitted = position === MAX_WIDTH ? members.length - MAX_WIDTH : 0;
    text += `${margin}${position === 0 ? "+-" : "  "}+---------------- ${omitted ? "..." : position + 1} ----------------\n`;
    const inner = omitted
      ? indent(`and ${omitted} more exception${plural(omitted)}\n`, depth + 1)
      : formatChain(member, { seen: nesting.seen, depth: depth + 1 });
    text += inner;
    // A last member that is a group has drawn the closing line already.
    closed = inner.endsWith("+------------------------------------\n");
  });
  return closed ? text : `${text}${margin}  +------------------------------------\n`;
}
