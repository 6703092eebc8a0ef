// A context's `flags` and `traps`, as live mappings from signals to booleans.
import {
  allocate,
  builtinType,
  call,
  getattr,
  getIterator,
  keyError,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { importModule } from "../../modules/index.ts";
import { dictFromRecord, PyDict } from "../../types/dict/dict.ts";
import type { Context } from "./context.ts";
import { bitOf, SIGNALS } from "./signals.ts";

export type SignalField = "flags" | "traps";

class SignalView extends PyObject {
  declare readonly context: Context;
  declare readonly field: SignalField;

  constructor(context: Context, field: SignalField) {
    super();
    this.context = context;
    this.field = field;
  }

  get cls(): PyType {
    return mixinType;
  }

  get bits(): number {
    return this.context[this.field];
  }
}

function bitsOfDict(dict: PyDict): number | undefined {
  if (dict.size !== SIGNALS.size || ![...SIGNALS.keys()].every((signal) => dict.has(signal))) return undefined;
  return [...SIGNALS].reduce((bits, [signal, bit]) => (truth(dict.get(signal)!) ? bits | bit : bits), 0);
}

/** The signals that a mapping turns on. It must have them all. */
export function signalBits(mapping: Value): number {
  if (mapping instanceof SignalView) return mapping.bits;
  if (!(mapping instanceof PyDict)) throw typeError("argument must be a signal dict");
  const bits = bitsOfDict(mapping);
  if (bits === undefined) throw keyError("invalid signal dict");
  return bits;
}

function copy(self: SignalView): PyDict {
  const dict = new PyDict();
  for (const [signal, bit] of SIGNALS) dict.set(signal, (self.bits & bit) !== 0);
  return dict;
}

const mixinType: PyType = builtinType(
  "decimal.SignalDictMixin",
  () => ({
    members: linked({
      __repr__: method("", (self: SignalView) => repr(copy(self)).replaceAll(": ", ":")),
      __hash__: null,
      __eq__: method("value, /", (self: SignalView, other: Value) => {
        if (other instanceof PyDict) return self.bits === bitsOfDict(other);
        return other instanceof SignalView ? self.bits === other.bits : NotImplemented;
      }),
      __len__: method("", () => SIGNALS.size),
      __iter__: method("", () => getIterator(tuple([...SIGNALS.keys()]))),
      __getitem__: method("key, /", (self: SignalView, signal: Value) => (self.bits & bitOf(signal)) !== 0),
      __setitem__: method("key, value, /", (self: SignalView, signal: Value, value: Value) => {
        const bit = bitOf(signal);
        self.context[self.field] = truth(value) ? self.bits | bit : self.bits & ~bit;
      }),
      __delitem__: method("key, /", () => {
        throw valueError("signal keys cannot be deleted");
      }),
      copy: method("", copy),
    }),
  }),
  SignalView,
);

let signalDictType: PyType | undefined;

export function signalDict(context: Context, field: SignalField): Value {
  if (signalDictType === undefined) {
    const base = getattr(importModule("_collections_abc"), "MutableMapping");
    signalDictType = call(
      typeOf(base),
      "SignalDict",
      tuple([mixinType, base]),
      dictFromRecord({ __module__: "abc" }),
    ) as PyType;
  }
  return ((context.views ??= {})[field] ??= allocate(signalDictType, SignalView, context, field));
}
