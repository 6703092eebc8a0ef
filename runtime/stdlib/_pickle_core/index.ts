// The native part of `_pickle`: the common cases of protocols 4 and 5.
import { func, isError, nativeModule, type PyType, type Value } from "../../core/index.ts";
import { keyboardInterruptType } from "../../exceptions/types.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { STOP } from "./opcodes.ts";
import { Reader } from "./reader.ts";
import { pickleLength } from "./scan.ts";
import { Writer } from "./writer.ts";

/** None for whatever it cannot pickle, be that unusual, wrong or too deep. */
function write(value: Value, protocol: number): Value {
  const writer = new Writer(protocol);
  try {
    writer.save(value);
  } catch (error) {
    if (isError(error, keyboardInterruptType)) throw error;
    return null;
  }
  writer.put(STOP);
  return writer.finish();
}

export default nativeModule("_pickle_core", () => ({
  write: func("obj, protocol, /", write),
  measure: func("data, /", (data: Value) => pickleLength(requireBuffer(data))),
  read: func(
    "data, error, find_global, set_state, /",
    (data: Value, errorType: PyType, findGlobal: Value, setState: Value) =>
      new Reader({ errorType, findGlobal, setState }).load(requireBuffer(data)),
  ),
}));
