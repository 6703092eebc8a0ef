// Making views of objects, and the `__buffer__` of the builtin types.
import {
  isNative,
  linked,
  lookupInMro,
  type Members,
  method,
  newError,
  special,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferErrorType } from "../../exceptions/types.ts";
import { type Exporter, FULL_READ_ONLY, nativeExporter, requestView, WRITABLE } from "../bytes/buffer.ts";
import { intArgument } from "../str/arguments.ts";
import { type Loan, PyMemoryView } from "./view.ts";

function viewOfExporter(owner: Value & Exporter, flags: number): PyMemoryView {
  if (flags & WRITABLE && !owner.writable) {
    const message =
      owner instanceof PyMemoryView ? "memoryview: underlying buffer is not writable" : "Object is not writable.";
    throw newError(bufferErrorType, message);
  }
  if (owner instanceof PyMemoryView) return owner.derive({});
  const { writable, itemFormat: format = "B", itemSize = 1 } = owner;
  const memory = owner.exportBytes();
  const exports = writable ? (owner.exports ??= { pins: 0, stale: false }) : undefined;
  const geometry = { offset: 0, shape: [memory.length / itemSize], strides: [itemSize], format, itemSize, writable };
  return new PyMemoryView({ owner, memory, exports, views: 0 }, geometry).pin("unused");
}

/** `memoryview(owner)`. */
export function viewOf(owner: Value, flags = FULL_READ_ONLY): PyMemoryView {
  if (nativeExporter(owner) !== undefined) return viewOfExporter(owner as Value & Exporter, flags);
  const inner = requestView(owner, flags) as PyMemoryView | undefined;
  if (inner === undefined) throw typeError(`memoryview: a bytes-like object is required, not '${typeName(owner)}'`);
  // A builtin that only forwards to another object's memory is not the owner of it.
  if (isNative(lookupInMro(typeOf(owner), "__buffer__") ?? null)) return inner;
  const lent = inner.use();
  const giveBack = (): void => {
    if (!isNative(lookupInMro(typeOf(owner), "__release_buffer__") ?? null))
      special(owner, "__release_buffer__")?.(owner, inner);
    if (lent.owner === owner) inner.release();
  };
  const loan: Loan = { owner, memory: lent.memory, exports: lent.exports, views: 0, giveBack };
  return new PyMemoryView(loan, inner.geometry).pin("unused");
}

function releaseBuffer(self: Value, view: Value): void {
  if (!(view instanceof PyMemoryView)) throw typeError("expected a memoryview object");
  if (view.loan === undefined) throw valueError("memoryview's buffer has already been released");
  if (view.loan.owner !== self && !(self instanceof PyMemoryView))
    throw valueError("memoryview's buffer does not point to this object");
  view.release();
}

/** For a type whose layout is an `Exporter`. */
export const bufferMembers = (): Members =>
  linked({
    __buffer__: method("flags, /", (self: Value & Exporter, flags: Value) => viewOfExporter(self, intArgument(flags))),
  });

/** For such a type that can be resized, too. */
export const releaseMembers = (): Members => linked({ __release_buffer__: method("buffer, /", releaseBuffer) });
