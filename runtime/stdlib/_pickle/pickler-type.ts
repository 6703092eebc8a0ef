// The `Pickler` class.
import {
  allocate,
  attributeError,
  builtinType,
  constructor,
  field,
  findattr,
  getattr,
  getter,
  isBoundMethod,
  isNative,
  isTuple,
  method,
  PyObject,
  type PyType,
  toSize,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { identityOf } from "../../types/identity.ts";
import { picklingError } from "./errors.ts";
import { Saver } from "./saver.ts";

export function writeMethodOf(file: Value): Value {
  const write = findattr(file, "write");
  if (write === undefined) throw typeError("file must have a 'write' attribute");
  return write;
}

class Pickler extends PyObject {
  saver = new Saver();
  write: Value | undefined;

  get cls(): PyType {
    return picklerType;
  }
}

function initialise(self: Pickler, file: Value, protocol?: Value, fixImports?: Value, bufferCallback?: Value): void {
  const table = findattr(self, "dispatch_table");
  self.saver = new Saver(protocol, fixImports, bufferCallback);
  self.saver.dispatchTable = table;
  self.write = writeMethodOf(file);
}

function dump(self: Pickler, value: Value): void {
  const { saver, write } = self;
  if (write === undefined) throw picklingError(`Pickler.__init__() was not called by ${typeName(self)}.__init__()`);
  const persistentId = getattr(self, "persistent_id");
  saver.persistentId = isBoundMethod(persistentId) && isNative(persistentId.func) ? undefined : persistentId;
  saver.reducerOverride = findattr(self, "reducer_override");
  saver.dump(value, write);
}

class MemoProxy extends PyObject {
  declare readonly pickler: Pickler;

  constructor(pickler: Pickler) {
    super();
    this.pickler = pickler;
  }

  get cls(): PyType {
    return memoProxyType;
  }
}

function copyMemo({ pickler }: MemoProxy): PyDict {
  const copy = new PyDict();
  for (const [value, place] of pickler.saver.memo) copy.set(identityOf(value), tuple([place, value]));
  return copy;
}

const memoProxyType: PyType = builtinType(
  "_pickle.PicklerMemoProxy",
  () => ({
    members: {
      __hash__: null,
      clear: method("", (self: MemoProxy) => self.pickler.saver.memo.clear()),
      copy: method("", copyMemo),
      __reduce__: method("", (self: MemoProxy) => tuple([new PyDict().cls, tuple([copyMemo(self)])])),
    },
  }),
  MemoProxy,
);

function assignMemo(self: Pickler, memo: Value | undefined): void {
  if (memo === undefined) throw typeError("attribute deletion is not supported");
  const source = memo instanceof MemoProxy ? copyMemo(memo) : memo;
  if (!(source instanceof PyDict))
    throw typeError(`'memo' attribute must be a PicklerMemoProxy object or dict, not ${typeName(memo)}`);
  self.saver.memo = new Map(
    [...source.values()].map((entry) => {
      if (!isTuple(entry) || entry.length !== 2) throw typeError("'memo' values must be 2-item tuples");
      return [entry[1], toSize(entry[0])];
    }),
  );
}

function readDispatchTable(self: Pickler): Value {
  if (self.saver.dispatchTable !== undefined) return self.saver.dispatchTable;
  throw attributeError(`'${typeName(self)}' object has no attribute 'dispatch_table'`);
}

export const picklerType: PyType = builtinType(
  "_pickle.Pickler",
  () => ({
    // A program may assign `persistent_id`.
    hasDict: true,
    members: {
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Pickler)),
      __init__: method("file, protocol?, fix_imports?, buffer_callback?", initialise),
      dump: method("obj, /", dump),
      clear_memo: method("", (self: Pickler) => self.saver.memo.clear()),
      persistent_id: method("obj, /", () => null),
      memo: getter((self: Pickler) => new MemoProxy(self), assignMemo),
      bin: field((self: Pickler) => Number(self.saver.protocol > 0)),
      fast: field(
        (self: Pickler) => Number(self.saver.isFast),
        (self: Pickler, value) => void (self.saver.isFast = truth(value ?? false)),
      ),
      dispatch_table: field(readDispatchTable, (self: Pickler, table) => void (self.saver.dispatchTable = table)),
    },
  }),
  Pickler,
);
