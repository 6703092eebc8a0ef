// BufferedRWPair: a reader and a writer over two raw files.
import {
  allocate,
  builtinType,
  callMethod,
  constructor,
  getattr,
  getter,
  linked,
  type Member,
  method,
  PyObject,
  type PyType,
  truth,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferedBaseType, DEFAULT_BUFFER_SIZE, finishing } from "./base.ts";
import { bufferedReaderType, bufferedWriterType } from "./buffered.ts";

type Side = "reader" | "writer";

class BufferedPair extends PyObject {
  sides: Record<Side, Value> | undefined = undefined;

  get cls(): PyType {
    return bufferedPairType;
  }

  side(which: Side): Value {
    if (this.sides === undefined) throw valueError("I/O operation on uninitialized object");
    return this.sides[which];
  }
}

function forwarded(side: Side, name: string): Member {
  return method("*args", (self: BufferedPair, args: Value[]) => callMethod(self.side(side), name, ...args));
}

export const bufferedPairType: PyType = builtinType(
  "_io.BufferedRWPair",
  () => ({
    bases: [bufferedBaseType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, BufferedPair)),
      __init__: method(
        "reader, writer, buffer_size?, /",
        (self: BufferedPair, reader: Value, writer: Value, size: Value = DEFAULT_BUFFER_SIZE) => {
          self.sides = { reader: bufferedReaderType(reader, size), writer: bufferedWriterType(writer, size) };
        },
      ),
      read: forwarded("reader", "read"),
      peek: forwarded("reader", "peek"),
      read1: forwarded("reader", "read1"),
      readinto: forwarded("reader", "readinto"),
      readinto1: forwarded("reader", "readinto1"),
      readable: forwarded("reader", "readable"),
      write: forwarded("writer", "write"),
      flush: forwarded("writer", "flush"),
      writable: forwarded("writer", "writable"),
      close: method("", (self: BufferedPair) =>
        finishing(
          () => callMethod(self.side("writer"), "close"),
          () => callMethod(self.side("reader"), "close"),
        ),
      ),
      isatty: method(
        "",
        (self: BufferedPair) =>
          truth(callMethod(self.side("writer"), "isatty")) || callMethod(self.side("reader"), "isatty"),
      ),
      closed: getter((self: BufferedPair) => getattr(self.side("writer"), "closed")),
    }),
  }),
  BufferedPair,
);
