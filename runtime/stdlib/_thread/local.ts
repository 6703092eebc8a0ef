// `threading.local`: an object with a `__dict__` for each thread.
import {
  allocate,
  attributeError,
  builtinType,
  callWith,
  constructor,
  genericRead,
  genericWrite,
  getter,
  type Keywords,
  lookupInMro,
  method,
  missingAttribute,
  PyObject,
  type PyType,
  replaceInstanceDict,
  special,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { currentThread } from "../../host/threads.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { objectType } from "../../types/object/type.ts";

class Local extends PyObject {
  declare readonly args: Value[];
  declare readonly keywords: Keywords;
  readonly dicts = new WeakMap<object, PyDict>();
  active: object | undefined = undefined;

  constructor(args: Value[], keywords: Keywords) {
    super();
    this.args = args;
    this.keywords = keywords;
  }

  get cls(): PyType {
    return localType;
  }

  /** Puts this thread's attributes in place. The first time in a later thread, it runs `__init__` again. */
  activate(): PyDict {
    const thread = currentThread().storage;
    const known = this.dicts.get(thread);
    if (this.active === thread) return known!;
    const needsInit = known === undefined && this.active !== undefined && hasOwnInit(this.cls);
    const dict = known ?? new PyDict();
    this.active = thread;
    this.dicts.set(thread, dict);
    replaceInstanceDict(this, dict);
    if (needsInit) callWith(special(this, "__init__")!, [this, ...this.args], this.keywords);
    return dict;
  }
}

function hasOwnInit(cls: PyType): boolean {
  return lookupInMro(cls, "__init__") !== lookupInMro(objectType, "__init__");
}

function create(cls: PyType, args: Value[], keywords: Keywords): Value {
  if (args.length + keywords.size > 0 && !hasOwnInit(cls))
    throw typeError("Initialization arguments are not supported");
  const self = allocate(cls, Local, args, keywords);
  self.activate();
  return self;
}

function write(self: Local, name: string, value?: Value): void {
  self.activate();
  if (name === "__dict__") throw attributeError(`'${typeName(self)}' object attribute '__dict__' is read-only`);
  genericWrite(self, name, value);
}

export const localType: PyType = builtinType(
  "_thread._local",
  () => ({
    hasDict: true,
    weakrefable: true,
    members: {
      __new__: constructor("*args, **kwargs", create),
      __getattribute__: method("name, /", (self: Local, name: string) => {
        self.activate();
        const value = genericRead(self, name);
        if (value === undefined) throw missingAttribute(self, name);
        return value;
      }),
      __setattr__: method("name, value, /", write),
      __delattr__: method("name, /", write),
      __dict__: getter((self: Local) => self.activate()),
    },
  }),
  Local,
);
