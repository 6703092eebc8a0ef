// `abc`.
import {
  builtinType,
  callMethod,
  callWith,
  computed,
  constructor,
  emptyTuple,
  findattr,
  func,
  getattr,
  type Keywords,
  linked,
  method,
  nativeModule,
  type PyType,
  repr,
  setattr,
  str,
  toArray,
  type Value,
} from "../../core/index.ts";
import { writeStdout } from "../../host/streams.ts";
import { importModule } from "../../modules/index.ts";
import {
  type ClassMethod,
  classMethodType,
  decorate,
  staticMethodType,
} from "../../types/descriptors/method-decorators.ts";
import { propertyType } from "../../types/descriptors/property.ts";
import { dictOf } from "../../types/dict/dict.ts";
import { superMethod } from "../../types/super.ts";
import { typeType } from "../../types/type/type.ts";
import {
  cacheToken,
  clearCaches,
  dataOf,
  initializeAbc,
  instanceCheck,
  register,
  subclassCheck,
  updateAbstractNames,
} from "./registry.ts";

function createAbc(meta: PyType, name: Value, bases: Value, namespace: Value, keywords: Keywords): Value {
  const made = callWith(superMethod(abcMetaType, meta, "__new__"), [meta, meta, name, bases, namespace], keywords);
  initializeAbc(made);
  return made;
}

function dumpRegistry(type: PyType, file: Value = null): void {
  const labels = ["registry", "cache", "negative_cache", "negative_cache_version"];
  const lines = [
    `Class: ${str(getattr(type, "__module__"))}.${str(getattr(type, "__qualname__"))}`,
    `Inv. counter: ${cacheToken()}`,
    ...toArray(callMethod(importModule("_abc"), "_get_dump", type)).map(
      (part, index) => `_abc_${labels[index]}: ${repr(part)}`,
    ),
  ];
  if (file === null) writeStdout(`${lines.join("\n")}\n`);
  else callMethod(file, "write", `${lines.join("\n")}\n`);
}

export const abcMetaType: PyType = builtinType("abc.ABCMeta", () => ({
  heap: true,
  bases: [typeType],
  members: linked({
    __new__: constructor("name, bases, namespace, /, **kwargs", createAbc),
    __instancecheck__: method("instance", instanceCheck),
    __subclasscheck__: method("subclass", subclassCheck),
    register: method("subclass", register),
    _dump_registry: method("file?", dumpRegistry),
    _abc_registry_clear: method("", (type: PyType) => dataOf(type).registry.clear()),
    _abc_caches_clear: method("", clearCaches),
  }),
}));

function markAbstract(target: Value): Value {
  setattr(target, "__isabstractmethod__", true);
  return target;
}

function abstractDecorator(name: string, base: PyType): PyType {
  return builtinType(name, () => ({
    heap: true,
    bases: [base],
    members: {
      __isabstractmethod__: true,
      __init__: method("callable", (self: ClassMethod, target: Value) => void decorate(self, markAbstract(target))),
    },
  }));
}

const abstractPropertyType: PyType = builtinType("abc.abstractproperty", () => ({
  heap: true,
  hasDict: true,
  bases: [propertyType],
  members: { __isabstractmethod__: true },
}));

export default nativeModule("abc", () =>
  linked({
    ABCMeta: abcMetaType,
    ABC: computed(() => abcMetaType("ABC", emptyTuple(), dictOf("__module__", "abc", "__slots__", emptyTuple()))),
    abstractmethod: func("funcobj", markAbstract),
    abstractclassmethod: computed(() => abstractDecorator("abc.abstractclassmethod", classMethodType)),
    abstractstaticmethod: computed(() => abstractDecorator("abc.abstractstaticmethod", staticMethodType)),
    abstractproperty: abstractPropertyType,
    get_cache_token: func("", cacheToken),
    update_abstractmethods: func("cls", (type: Value) => {
      if (findattr(type, "__abstractmethods__") !== undefined) updateAbstractNames(type);
      return type;
    }),
  }),
);
