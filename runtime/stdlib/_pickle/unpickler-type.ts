// The `Unpickler` class.
import {
  allocate,
  builtinType,
  constructor,
  getattr,
  getter,
  intValue,
  method,
  PyObject,
  type PyType,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { NO_BYTES } from "../_io/byte-arrays.ts";
import { unpicklingError } from "./errors.ts";
import { Input } from "./input.ts";
import { findClass } from "./load-objects.ts";
import { noPersistentLoad } from "./load-scalars.ts";
import { Loader, type LoadOptions } from "./loader.ts";

export const LOAD_OPTIONS = "*, fix_imports?, encoding?, errors?, buffers?";

class Unpickler extends PyObject {
  loader = new Loader(new Input(NO_BYTES), []);
  hasFile = false;

  get cls(): PyType {
    return unpicklerType;
  }
}

function initialise(self: Unpickler, file: Value, ...options: LoadOptions): void {
  self.loader = new Loader(Input.ofFile(file), options);
  self.hasFile = true;
}

function load(self: Unpickler): Value {
  if (!self.hasFile) throw unpicklingError(`Unpickler.__init__() was not called by ${typeName(self)}.__init__()`);
  self.loader.persistentLoad = getattr(self, "persistent_load");
  self.loader.classFinder = getattr(self, "find_class");
  return self.loader.load();
}

class MemoProxy extends PyObject {
  declare readonly unpickler: Unpickler;

  constructor(unpickler: Unpickler) {
    super();
    this.unpickler = unpickler;
  }

  get cls(): PyType {
    return memoProxyType;
  }
}

function copyMemo({ unpickler }: MemoProxy): PyDict {
  const copy = new PyDict();
  for (const [place, value] of unpickler.loader.memo) copy.set(place, value);
  return copy;
}

const memoProxyType: PyType = builtinType(
  "_pickle.UnpicklerMemoProxy",
  () => ({
    members: {
      __hash__: null,
      clear: method("", (self: MemoProxy) => self.unpickler.loader.memo.clear()),
      copy: method("", copyMemo),
      __reduce__: method("", (self: MemoProxy) => tuple([new PyDict().cls, tuple([copyMemo(self)])])),
    },
  }),
  MemoProxy,
);

function assignMemo(self: Unpickler, memo: Value | undefined): void {
  if (memo === undefined) throw typeError("attribute deletion is not supported");
  const source = memo instanceof MemoProxy ? copyMemo(memo) : memo;
  if (!(source instanceof PyDict))
    throw typeError(`'memo' attribute must be an UnpicklerMemoProxy object or dict, not ${typeName(memo)}`);
  self.loader.memo = new Map(
    [...source.entries()].map(([key, value]) => {
      const place = intValue(key);
      if (place === undefined) throw typeError("memo key must be integers");
      if (place < 0) throw valueError("memo key must be positive integers.");
      return [Number(place), value];
    }),
  );
}

export const unpicklerType: PyType = builtinType(
  "_pickle.Unpickler",
  () => ({
    // A program may assign `persistent_load`.
    hasDict: true,
    members: {
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Unpickler)),
      __init__: method(`file, ${LOAD_OPTIONS}`, initialise),
      load: method("", load),
      find_class: method("module_name, global_name, /", (self: Unpickler, module: Value, name: Value) =>
        findClass(self.loader, module, name),
      ),
      persistent_load: method("pid, /", () => {
        throw noPersistentLoad();
      }),
      memo: getter((self: Unpickler) => new MemoProxy(self), assignMemo),
    },
  }),
  Unpickler,
);
