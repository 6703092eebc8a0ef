// The `_pickle` module: the fast half of `pickle`.
import { func, nativeModule, type Value } from "../../core/index.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { pickleErrorType, picklingErrorType, unpicklingErrorType } from "./errors.ts";
import { Input } from "./input.ts";
import { Loader, type LoadOptions } from "./loader.ts";
import { pickleBufferType } from "./pickle-buffer.ts";
import { picklerType, writeMethodOf } from "./pickler-type.ts";
import { Saver } from "./saver.ts";
import { LOAD_OPTIONS, unpicklerType } from "./unpickler-type.ts";

type DumpOptions = ConstructorParameters<typeof Saver>;

const DUMP_OPTIONS = "protocol?, *, fix_imports?, buffer_callback?";

// Not `linked`: `pickle` imports every name.
export default nativeModule("_pickle", () => ({
  PickleError: pickleErrorType,
  PicklingError: picklingErrorType,
  UnpicklingError: unpicklingErrorType,
  PickleBuffer: pickleBufferType,
  Pickler: picklerType,
  Unpickler: unpicklerType,
  dump: func(`obj, file, ${DUMP_OPTIONS}`, (value: Value, file: Value, ...options: DumpOptions) => {
    new Saver(...options).dump(value, writeMethodOf(file));
  }),
  dumps: func(`obj, ${DUMP_OPTIONS}`, (value: Value, ...options: DumpOptions) =>
    new Saver(...options).dump(value).take(),
  ),
  load: func(`file, ${LOAD_OPTIONS}`, (file: Value, ...options: LoadOptions) =>
    new Loader(Input.ofFile(file), options).load(),
  ),
  loads: func(`data, /, ${LOAD_OPTIONS}`, (data: Value, ...options: LoadOptions) =>
    new Loader(new Input(requireBuffer(data)), options).load(),
  ),
}));
