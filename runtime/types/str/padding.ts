// Padding text to a width. The functions on plain text serve bytes too.
import {
  linked,
  type Member,
  type Members,
  method,
  overflowError,
  strValue,
  typeError,
  typeName,
} from "../../core/index.ts";
import type { Value } from "../../core/index.ts";
import { intArgument, sizeArgument } from "./arguments.ts";
import { codePointLength, soleCodePoint } from "./code-points.ts";

export type Justify = (text: string, width: number, fill: string) => string;

export function justifyLeft(text: string, width: number, fill: string): string {
  return text + fill.repeat(Math.max(0, width - codePointLength(text)));
}

export function justifyRight(text: string, width: number, fill: string): string {
  return fill.repeat(Math.max(0, width - codePointLength(text))) + text;
}

export function justifyCenter(text: string, width: number, fill: string): string {
  const margin = Math.max(0, width - codePointLength(text));
  // The odd space goes left when the width is odd too.
  const left = Math.floor(margin / 2) + (margin & width & 1);
  return fill.repeat(left) + text + fill.repeat(margin - left);
}

export function zeroFill(text: string, width: number): string {
  const signed = text.startsWith("-") || text.startsWith("+");
  return signed ? text[0] + justifyRight(text.slice(1), width - 1, "0") : justifyRight(text, width, "0");
}

export function expandTabs(text: string, tabsize: Value = 8): string {
  const size = intArgument(tabsize);
  const pieces = text.split("\t");
  if (size <= 0) return pieces.join("");
  let result = pieces[0];
  for (let position = 1; position < pieces.length; position++) {
    // Each piece starts at a tab stop, so only its own last line counts.
    const before = pieces[position - 1];
    const column = codePointLength(before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1));
    if (result.length + size > 2 ** 31) throw overflowError("new string is too long");
    result += " ".repeat(size - (column % size)) + pieces[position];
  }
  return result;
}

function justifier(justify: Justify): Member {
  return method("width, fillchar?, /", (self: string, width: Value, fillchar: Value = " ") => {
    const size = sizeArgument(width);
    const fill = strValue(fillchar);
    if (fill === undefined)
      throw typeError(`The fill character must be a unicode character, not ${typeName(fillchar)}`);
    if (soleCodePoint(fill) === undefined) throw typeError("The fill character must be exactly one character long");
    return justify(self, size, fill);
  });
}

export const strPadding = (): Members =>
  linked({
    ljust: justifier(justifyLeft),
    rjust: justifier(justifyRight),
    center: justifier(justifyCenter),
    zfill: method("width, /", (self: string, width: Value) => zeroFill(self, sizeArgument(width))),
    expandtabs: method("tabsize?", expandTabs),
  });
