// BytesIO: a binary file in memory.
import {
  allocate,
  builtinType,
  constructor,
  forEach,
  getter,
  linked,
  method,
  overflowError,
  PyIterator,
  type PyType,
  toSize,
  tuple,
  type Value,
  valueError,
} from "../../core/index.ts";
import { memoryview } from "../../builtins/text.ts";
import { beforeResize } from "../../types/bytes/buffer.ts";
import {
  bytesOf,
  copiedBytes,
  copyInto,
  PyByteArray,
  PyBytes,
  requireBuffer,
  writableBuffer,
} from "../../types/bytes/bytes.ts";
import { bufferedBaseType } from "./base.ts";
import { lineEnd } from "./byte-arrays.ts";
import { cInt, closedError, optionalSize } from "./errors.ts";
import { copyOfAttributes, restoreState, stateItems } from "./memory-state.ts";
import { nextLine } from "./text-file.ts";

class BytesIO extends PyIterator {
  /** `undefined` once it is closed. */
  content: PyByteArray | undefined = new PyByteArray();
  position = 0;

  get cls(): PyType {
    return bytesIOType;
  }

  opened(): PyByteArray {
    if (this.content === undefined) throw closedError();
    return this.content;
  }

  /** The content, which no view from `getbuffer` may be looking at. */
  changeable(): PyByteArray {
    const content = this.opened();
    beforeResize(content);
    return content;
  }

  /** A negative count means all. */
  take(count: number, stopsAtLine = false): PyBytes {
    const { array, size } = this.opened();
    const start = this.position;
    const most = Math.max(start, count < 0 ? size : Math.min(size, start + count));
    const found = stopsAtLine ? lineEnd(array, start, most) : -1;
    return copiedBytes(array, start, (this.position = found < 0 ? most : found));
  }

  write(value: Value): number {
    const own = value?.constructor === PyBytes || value?.constructor === PyByteArray;
    const data = own ? (value as PyBytes | PyByteArray) : new PyBytes(requireBuffer(value));
    const content = this.changeable();
    const { position } = this;
    const { size } = content;
    if (data.size === 0) return 0;
    if (position + data.size > size) content.resize(position + data.size);
    if (position > size) content.array.fill(0, size, position);
    copyInto(data, content.array, position);
    this.position += data.size;
    return data.size;
  }

  next(): PyBytes | undefined {
    const line = this.take(-1, true);
    return line.size > 0 ? line : undefined;
  }
}

function init(self: BytesIO, initial: Value = null): void {
  if (self.content) self.changeable();
  self.content = new PyByteArray(initial === null ? undefined : new Uint8Array(requireBuffer(initial)));
  self.position = 0;
}

function seek(self: BytesIO, offsetValue: Value, whenceValue: Value = 0): number {
  const [offset, whence] = [toSize(offsetValue), cInt(whenceValue)];
  const { size } = self.opened();
  if (offset < 0 && whence === 0) throw valueError(`negative seek value ${offset}`);
  if (whence < 0 || whence > 2) throw valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
  const position = Math.max(0, offset + [0, self.position, size][whence]);
  if (!Number.isSafeInteger(position)) throw overflowError("new position too large");
  return (self.position = position);
}

function truncate(self: BytesIO, value: Value = null): number {
  const size = value === null ? self.position : optionalSize(value);
  const content = self.changeable();
  if (size < 0) throw valueError(`negative size value ${size}`);
  if (size < content.size) content.resize(size);
  return size;
}

function readLines(self: BytesIO, hint?: Value): Value {
  const limit = optionalSize(hint);
  const start = self.position;
  const lines: Value[] = [];
  for (let line = self.next(); line !== undefined; line = self.next()) {
    lines.push(line);
    if (limit > 0 && self.position - start >= limit) break;
  }
  return lines;
}

function getValue(self: BytesIO): Value {
  return bytesOf(self.opened().data.slice());
}

function read(self: BytesIO, size?: Value): Value {
  return self.take(optionalSize(size));
}

export const bytesIOType: PyType = builtinType(
  "_io.BytesIO",
  () => ({
    bases: [bufferedBaseType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, BytesIO)),
      __init__: method("initial_bytes?", init),
      __iter__: method("", (self: BytesIO) => self),
      __next__: method("", nextLine),
      __getstate__: method("", (self: BytesIO) => tuple([getValue(self), self.position, copyOfAttributes(self)])),
      __setstate__: method("state, /", (self: BytesIO, state: Value) => {
        const items = stateItems(self, state, 3);
        self.changeable();
        requireBuffer(items[0]);
        init(self, items[0]);
        self.position = restoreState(self, items, 1);
      }),
      getvalue: method("", getValue),
      getbuffer: method("", (self: BytesIO) => memoryview(self.opened())),
      read: method("size?, /", read),
      read1: method("size?, /", read),
      readline: method("size?, /", (self: BytesIO, size?: Value) => self.take(optionalSize(size), true)),
      readlines: method("size?, /", readLines),
      readinto: method("buffer, /", (self: BytesIO, buffer: Value) => {
        const target = writableBuffer(buffer);
        const data = self.take(target.length).data;
        target.set(data);
        return data.length;
      }),
      write: method("b, /", (self: BytesIO, data: Value) => self.write(data)),
      writelines: method("lines, /", (self: BytesIO, lines: Value) => {
        self.opened();
        forEach(lines, (line) => self.write(line));
      }),
      seek: method("pos, whence?, /", seek),
      tell: method("", (self: BytesIO) => (self.opened(), self.position)),
      truncate: method("size?, /", truncate),
      flush: method("", (self: BytesIO) => void self.opened()),
      close: method("", (self: BytesIO) => {
        if (self.content) self.changeable();
        self.content = undefined;
      }),
      isatty: method("", (self: BytesIO) => (self.opened(), false)),
      readable: method("", (self: BytesIO) => (self.opened(), true)),
      writable: method("", (self: BytesIO) => (self.opened(), true)),
      seekable: method("", (self: BytesIO) => (self.opened(), true)),
      closed: getter((self: BytesIO) => self.content === undefined),
    }),
  }),
  BytesIO,
);
