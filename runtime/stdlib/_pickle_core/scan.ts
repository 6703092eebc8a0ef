// Finding where a pickle ends, and whether our reader knows all of its opcodes, before any of them has an effect.
import * as op from "./opcodes.ts";

export const TRUNCATED = 0;
/** The data ends where an opcode could start. */
export const EXHAUSTED = -1;
export const UNKNOWN = -2;

/** For each opcode, the bytes of its argument; negated where they count the bytes that follow. */
function argumentWidths(): Int8Array {
  const widths = new Int8Array(256).fill(NOT_KNOWN);
  const groups = [
    [
      0,
      op.MARK,
      op.STOP,
      op.NONE,
      op.NEWTRUE,
      op.NEWFALSE,
      op.MEMOIZE,
      op.STACK_GLOBAL,
      op.REDUCE,
      op.NEWOBJ,
      op.BUILD,
    ],
    [0, op.EMPTY_TUPLE, op.TUPLE, op.TUPLE1, op.TUPLE1 + 1, op.TUPLE1 + 2, op.EMPTY_LIST, op.APPEND, op.APPENDS],
    [0, op.EMPTY_DICT, op.SETITEM, op.SETITEMS, op.EMPTY_SET, op.ADDITEMS, op.FROZENSET],
    [1, op.BININT1, op.BINGET],
    [2, op.BININT2],
    [4, op.BININT, op.LONG_BINGET],
    [8, op.BINFLOAT, op.FRAME],
    [-1, op.SHORT_BINUNICODE, op.SHORT_BINBYTES, op.LONG1],
    [-4, op.BINUNICODE, op.BINBYTES],
  ];
  for (const [width, ...opcodes] of groups) for (const opcode of opcodes) widths[opcode] = width;
  return widths;
}

const NOT_KNOWN = 127;
let widths: Int8Array | undefined;

export function unsigned(data: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let place = width - 1; place >= 0; place--) value = value * 256 + data[at + place];
  return value;
}

/** The length of the pickle at the start of `data`, or one of the three above. */
export function pickleLength(data: Uint8Array): number {
  widths ??= argumentWidths();
  if (data.length === 0) return EXHAUSTED;
  if (data[0] !== op.PROTO || (data[1] !== 4 && data[1] !== 5)) return UNKNOWN;
  let frameEnd = 0;
  let at = 2;
  while (at < data.length) {
    const start = at;
    const opcode = data[at++];
    const width = widths[opcode];
    if (width === NOT_KNOWN) return UNKNOWN;
    if (opcode === op.STOP) return frameEnd <= at ? at : UNKNOWN;
    if (at + Math.abs(width) > data.length) return TRUNCATED;
    if (opcode === op.FRAME) {
      if (start < frameEnd) return UNKNOWN;
      frameEnd = at + 8 + unsigned(data, at, 8);
    }
    at += width < 0 ? unsigned(data, at, -width) - width : width;
    if (start < frameEnd && at > frameEnd) return UNKNOWN;
  }
  return Math.max(at, frameEnd) > data.length ? TRUNCATED : EXHAUSTED;
}
