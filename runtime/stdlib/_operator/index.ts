import { absolute } from "../../builtins/numbers.ts";
import {
  add,
  and,
  callWith,
  delitem,
  eq,
  equals,
  floordiv,
  forEach,
  func,
  ge,
  getitem,
  gt,
  iadd,
  iand,
  identical,
  ifloordiv,
  ilshift,
  imatmul,
  imod,
  imul,
  index,
  invert,
  ior,
  ipow,
  irshift,
  isIn,
  isub,
  itruediv,
  ixor,
  le,
  linked,
  lshift,
  lt,
  matmul,
  mod,
  mul,
  nativeModule,
  ne,
  neg,
  or,
  pos,
  pow,
  rshift,
  setitem,
  special,
  strValue,
  sub,
  truediv,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
  xor,
} from "../../core/index.ts";
import { bufferOf, requireBuffer } from "../../types/bytes/buffer.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { sizeArgument } from "../../types/sequence/items.ts";
import { lengthHint } from "../../types/sequence/length-hint.ts";
import { some } from "../../types/sequence/search.ts";
import { attrGetterType, itemGetterType, methodCallerType } from "./getters.ts";

function concatenate(a: Value, b: Value, operate: (a: Value, b: Value) => Value): Value {
  if (a instanceof PyDict || special(a, "__getitem__") === undefined)
    throw typeError(`'${typeName(a)}' object can't be concatenated`);
  return operate(a, b);
}

function indexOf(sequence: Value, item: Value): number {
  let position = -1;
  if (some(sequence, (other) => (position++, equals(other, item)))) return position;
  throw valueError("sequence.index(x): x not in sequence");
}

function occurrences(sequence: Value, item: Value): number {
  let count = 0;
  forEach(sequence, (other) => (count += +equals(other, item)));
  return count;
}

function estimateLength(value: Value, fallback: Value = 0): Value {
  sizeArgument(fallback);
  return lengthHint(value) ?? index(fallback);
}

function digestBytes(a: Value, b: Value): ArrayLike<number>[] {
  const texts = [strValue(a), strValue(b)];
  if (texts[0] !== undefined && texts[1] !== undefined) {
    if (/[^\p{ASCII}]/u.test(texts.join("")))
      throw typeError("comparing strings with non-ASCII characters is not supported");
    return texts.map((text) => new TextEncoder().encode(text));
  }
  if (bufferOf(a) === undefined && bufferOf(b) === undefined)
    throw typeError(`unsupported operand types(s) or combination of types: '${typeName(a)}' and '${typeName(b)}'`);
  return [requireBuffer(a), requireBuffer(b)];
}

/** Reads every byte, so that the time taken does not show where they differ. */
function compareDigest(a: Value, b: Value): boolean {
  const [left, right] = digestBytes(a, b);
  const compared = left.length === right.length ? left : right;
  let difference = left.length ^ right.length;
  for (let at = 0; at < right.length; at++) difference |= compared[at] ^ right[at];
  return difference === 0;
}

export default nativeModule("_operator", () =>
  linked({
    add: func("a, b, /", add),
    sub: func("a, b, /", sub),
    mul: func("a, b, /", mul),
    matmul: func("a, b, /", matmul),
    truediv: func("a, b, /", truediv),
    floordiv: func("a, b, /", floordiv),
    mod: func("a, b, /", mod),
    pow: func("a, b, /", pow),
    lshift: func("a, b, /", lshift),
    rshift: func("a, b, /", rshift),
    and_: func("a, b, /", and),
    or_: func("a, b, /", or),
    xor: func("a, b, /", xor),
    iadd: func("a, b, /", iadd),
    isub: func("a, b, /", isub),
    imul: func("a, b, /", imul),
    imatmul: func("a, b, /", imatmul),
    itruediv: func("a, b, /", itruediv),
    ifloordiv: func("a, b, /", ifloordiv),
    imod: func("a, b, /", imod),
    ipow: func("a, b, /", ipow),
    ilshift: func("a, b, /", ilshift),
    irshift: func("a, b, /", irshift),
    iand: func("a, b, /", iand),
    ior: func("a, b, /", ior),
    ixor: func("a, b, /", ixor),
    eq: func("a, b, /", eq),
    ne: func("a, b, /", ne),
    lt: func("a, b, /", lt),
    le: func("a, b, /", le),
    gt: func("a, b, /", gt),
    ge: func("a, b, /", ge),
    getitem: func("a, b, /", getitem),
    delitem: func("a, b, /", delitem),
    neg: func("a, /", neg),
    pos: func("a, /", pos),
    invert: func("a, /", invert),
    truth: func("a, /", truth),
    index: func("a, /", index),
    inv: func("a, /", invert),
    abs: func("a, /", (value: Value) => absolute(value)),
    not_: func("a, /", (value: Value) => !truth(value)),
    is_: func("a, b, /", identical),
    is_not: func("a, b, /", (a: Value, b: Value) => !identical(a, b)),
    is_none: func("a, /", (value: Value) => value === null),
    is_not_none: func("a, /", (value: Value) => value !== null),
    setitem: func("a, b, c, /", setitem),
    concat: func("a, b, /", (a: Value, b: Value) => concatenate(a, b, add)),
    iconcat: func("a, b, /", (a: Value, b: Value) => concatenate(a, b, iadd)),
    contains: func("a, b, /", (container: Value, item: Value) => isIn(item, container)),
    countOf: func("a, b, /", occurrences),
    indexOf: func("a, b, /", indexOf),
    length_hint: func("obj, default?, /", estimateLength),
    call: func("obj, /, *args, **kwargs", callWith),
    itemgetter: itemGetterType,
    attrgetter: attrGetterType,
    methodcaller: methodCallerType,
    _compare_digest: func("a, b, /", compareDigest),
  }),
);
