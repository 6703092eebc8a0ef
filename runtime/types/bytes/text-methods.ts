// The methods that treat bytes as ASCII text. They run the algorithms of str on the Latin-1 form.
import {
  func,
  linked,
  type Member,
  type Members,
  method,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { badArgument, limitArgument, sizeArgument } from "../str/arguments.ts";
import { TextBuilder } from "../str/builder.ts";
import { asciiTitle } from "../str/case.ts";
import { isAscii } from "../str/code-points.ts";
import { joinItems } from "../str/join.ts";
import { expandTabs, type Justify, justifyCenter, justifyLeft, justifyRight, zeroFill } from "../str/padding.ts";
import { replaceText } from "../str/search.ts";
import {
  BOTH,
  LEFT,
  partitionText,
  RIGHT,
  splitLines,
  splitOn,
  splitOnFromRight,
  splitWords,
  splitWordsFromRight,
  stripCharacters,
  stripSpace,
} from "../str/split.ts";
import {
  bufferText,
  type ByteString,
  copyInto,
  isBuffer,
  isByteString,
  PyBytes,
  requireBuffer,
  sameKind,
} from "./bytes.ts";

type Operation<Result> = (text: string, first?: Value, second?: Value, third?: Value) => Result;

function rewriter(signature: string, rewrite: Operation<string>): Member {
  return method(signature, (self: ByteString, a?: Value, b?: Value, c?: Value) =>
    sameKind(self, rewrite(self.text, a, b, c)),
  );
}

function cutter(signature: string, cut: Operation<string[]>, collect = (parts: Value[]): Value => parts): Member {
  return method(signature, (self: ByteString, a?: Value, b?: Value, c?: Value) => {
    const parts: Value[] = cut(self.text, a, b, c);
    for (let at = 0; at < parts.length; at++) parts[at] = sameKind(self, parts[at] as string);
    return collect(parts);
  });
}

function tester(pattern: RegExp): Member {
  return method("", (self: ByteString) => pattern.test(self.text));
}

function splitter(onSpace: typeof splitWords, onSeparator: typeof splitOn): Member {
  return cutter("sep?, maxsplit?", (text, sep = null, maxsplit) => {
    const limit = limitArgument(maxsplit);
    return sep === null ? onSpace(text, limit, true) : onSeparator(text, bufferText(sep), limit);
  });
}

function stripper(sides: number): Member {
  return rewriter("bytes?, /", (text, bytes = null) =>
    bytes === null ? stripSpace(text, sides, true) : stripCharacters(text, sides, bufferText(bytes)),
  );
}

function justifier(name: string, justify: Justify): Member {
  const expected = "a byte string of length 1";
  return rewriter("width, fillchar?, /", (text, width, fill = new PyBytes(" ")) => {
    const size = sizeArgument(width!);
    if (!isByteString(fill)) throw badArgument(`${name}() argument 2`, expected, fill);
    if (fill.size === 1) return justify(text, size, fill.text);
    const kind = fill instanceof PyBytes ? "bytes" : "bytearray";
    throw typeError(`${name}(): argument 2 must be ${expected}, not a ${kind} object of length ${fill.size}`);
  });
}

function lower(text: string): string {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, lower);
}

function upper(text: string): string {
  return isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, upper);
}

function joinBytes(self: ByteString, iterable: Value): ByteString {
  const items = joinItems(iterable);
  if (self instanceof PyBytes && items.length === 1 && items[0]?.constructor === PyBytes) return items[0] as PyBytes;
  const separator = self.text;
  const builder = new TextBuilder();
  for (let position = 0; position < items.length; position++) {
    const item = items[position];
    if (position > 0) builder.add(separator);
    if (item instanceof PyBytes) builder.add(item.text);
    else if (isBuffer(item)) {
      builder.flush();
      builder.add(bufferText(item));
    } else throw typeError(`sequence item ${position}: expected a bytes-like object, ${typeName(item)} found`);
  }
  return sameKind(self, builder.flush());
}

function translate(self: ByteString, table: Value, remove?: Value): ByteString {
  const mapping = table === null ? undefined : requireBuffer(table);
  if (mapping !== undefined && mapping.length !== 256)
    throw valueError("translation table must be 256 characters long");
  const removed = remove === undefined ? undefined : requireBuffer(remove);
  const output = new Uint8Array(self.size);
  copyInto(self, output, 0);
  const size = removed === undefined ? output.length : dropBytes(output, removed);
  if (mapping !== undefined) for (let at = 0; at < size; at++) output[at] = mapping[output[at]];
  return sameKind(
    self,
    size === output.length
      ? output
      : size * 2 > output.length && size > 1024
        ? output.subarray(0, size)
        : output.slice(0, size),
  );
}

const KEPT = /* @__PURE__ */ new Uint8Array(256);

/** Moves the other bytes to the front, and counts them. */
function dropBytes(data: Uint8Array, removed: Uint8Array): number {
  KEPT.fill(1);
  for (let at = 0; at < removed.length; at++) KEPT[removed[at]] = 0;
  let size = 0;
  for (let at = 0; at < data.length; at++) size += KEPT[(data[size] = data[at])];
  return size;
}

function makeTable(frm: Value, to: Value): PyBytes {
  const [sources, targets] = [requireBuffer(frm), requireBuffer(to)];
  if (sources.length !== targets.length) throw valueError("maketrans arguments must have same length");
  const table = new Uint8Array(256).map((_, byte) => byte);
  sources.forEach((byte, position) => (table[byte] = targets[position]));
  return new PyBytes(table);
}

export const bytesText = (): Members =>
  linked({
    split: splitter(splitWords, splitOn),
    rsplit: splitter(splitWordsFromRight, splitOnFromRight),
    splitlines: cutter("keepends?", (text, keepends = false) => splitLines(text, /[\n\r]/g, truth(keepends))),
    partition: cutter("sep, /", (text, sep) => partitionText(text, bufferText(sep!), false), tuple),
    rpartition: cutter("sep, /", (text, sep) => partitionText(text, bufferText(sep!), true), tuple),
    strip: stripper(BOTH),
    lstrip: stripper(LEFT),
    rstrip: stripper(RIGHT),
    join: method("iterable_of_bytes, /", joinBytes),
    replace: rewriter("old, new, count?, /", (text, old, replacement, count) =>
      replaceText(text, bufferText(old!), bufferText(replacement!), limitArgument(count)),
    ),
    removeprefix: rewriter("prefix, /", (text, prefix) => {
      const part = bufferText(prefix!);
      return text.startsWith(part) ? text.slice(part.length) : text;
    }),
    removesuffix: rewriter("suffix, /", (text, suffix) => {
      const part = bufferText(suffix!);
      return text.endsWith(part) ? text.slice(0, text.length - part.length) : text;
    }),
    ljust: justifier("ljust", justifyLeft),
    rjust: justifier("rjust", justifyRight),
    center: justifier("center", justifyCenter),
    zfill: rewriter("width, /", (text, width) => zeroFill(text, sizeArgument(width!))),
    expandtabs: rewriter("tabsize?", expandTabs),
    lower: rewriter("", lower),
    upper: rewriter("", upper),
    capitalize: rewriter("", (text) => upper(text.slice(0, 1)) + lower(text.slice(1))),
    title: rewriter("", asciiTitle),
    swapcase: rewriter("", (text) => text.replace(/[A-Z]+|[a-z]+/g, (run) => (run < "a" ? lower(run) : upper(run)))),
    isalpha: tester(/^[A-Za-z]+$/),
    isalnum: tester(/^[A-Za-z0-9]+$/),
    isdigit: tester(/^[0-9]+$/),
    isspace: tester(/^[\t-\r ]+$/),
    isascii: method("", (self: ByteString) => isAscii(self.text)),
    islower: tester(/^[^A-Za-z]*[a-z][^A-Z]*$/),
    isupper: tester(/^[^A-Za-z]*[A-Z][^a-z]*$/),
    istitle: method("", ({ text }: ByteString) => /[A-Z]/.test(text) && asciiTitle(text) === text),
    translate: method("table, /, delete?", translate),
    maketrans: func("frm, to, /", makeTable),
  });
