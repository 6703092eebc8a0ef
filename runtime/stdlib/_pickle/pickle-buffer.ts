// `PickleBuffer`, which marks memory that may travel beside a pickle and not in it.
import {
  builtinType,
  constructor,
  method,
  newError,
  PyObject,
  type PyType,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferErrorType } from "../../exceptions/types.ts";
import { isBuffer, requireBuffer } from "../../types/bytes/bytes.ts";
import { viewOf } from "../../types/memoryview/export.ts";
import type { PyMemoryView } from "../../types/memoryview/view.ts";

export class PickleBuffer extends PyObject {
  declare held: PyMemoryView | undefined;

  constructor(source: Value) {
    super();
    if (!isBuffer(source)) requireBuffer(source);
    this.held = viewOf(source);
  }

  get cls(): PyType {
    return pickleBufferType;
  }

  get view(): PyMemoryView {
    if (this.held === undefined) throw valueError("operation forbidden on released PickleBuffer object");
    return this.held;
  }

  /** Its bytes in one dimension, unless they have gaps. */
  flat(): PyMemoryView | undefined {
    const { view } = this;
    if (!view.isContiguous("C") && !view.isContiguous("F")) return undefined;
    return view.derive({ format: "B", itemSize: 1, shape: [view.byteLength], strides: [1] });
  }
}

function raw(self: PickleBuffer): Value {
  const flat = self.flat();
  if (flat === undefined) throw newError(bufferErrorType, "cannot extract raw buffer from non-contiguous buffer");
  return flat;
}

function release(self: PickleBuffer): void {
  self.held?.release();
  self.held = undefined;
}

export const pickleBufferType: PyType = builtinType(
  "pickle.PickleBuffer",
  () => ({
    final: true,
    weakrefable: true,
    members: {
      __new__: constructor("buffer, /", (_cls: PyType, source: Value) => new PickleBuffer(source)),
      __buffer__: method("flags, /", (self: PickleBuffer) => self.view.derive({})),
      raw: method("", raw),
      release: method("", release),
    },
  }),
  PickleBuffer,
);
