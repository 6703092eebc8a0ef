// The local variables of a function that reaches `eval` without naming it in a call, as `map(eval, texts)` does.
// They are out of reach, so a name that may be one of them is refused. Builtins are taken not to be.
import {
  builtinType,
  builtinValues,
  keyError,
  method,
  notImplementedError,
  PyObject,
  type PyType,
  type Value,
} from "../core/index.ts";

export class UnknownLocals extends PyObject {
  readonly bound = new Map<string, Value>();
  /** The compiled text of the caller's file, if it is known. A name that is not in it is no local. */
  declare readonly script: string | undefined;

  constructor(script: string | undefined) {
    super();
    this.script = script;
  }

  get cls(): PyType {
    return unknownLocalsType;
  }
}

function read({ bound, script }: UnknownLocals, name: string): Value {
  const value = bound.get(name);
  if (value !== undefined) return value;
  if (builtinValues.has(name) || script?.includes(name) === false) throw keyError(name);
  throw notImplementedError(
    `py2js cannot tell whether '${name}' is a local variable here: call eval() or exec() by its name, or pass it the namespaces`,
  );
}

const unknownLocalsType: PyType = builtinType(
  "unknown_locals",
  () => ({
    final: true,
    members: {
      __getitem__: method("name, /", read),
      __setitem__: method(
        "name, value, /",
        ({ bound }: UnknownLocals, name: string, value: Value) => void bound.set(name, value),
      ),
      __delitem__: method("name, /", (self: UnknownLocals, name: string) => {
        read(self, name);
        self.bound.delete(name);
      }),
    },
  }),
  UnknownLocals,
);
