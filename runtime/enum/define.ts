// Ordinary Python classes and functions, written in TypeScript. Unlike builtin ones, they can be patched and mixed.
import {
  code,
  def,
  defaultOf,
  type Implementation,
  keywordValues,
  Member,
  type Members,
  newModule,
  type PyFunction,
  type PyType,
  rebind,
  tuple,
  type Unit,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { typeType } from "../types/type/type.ts";

let unit: Unit | undefined;

/** The implementation takes the positional parameters, `*args` as an array, the keyword-only ones, and a dict. */
export function pythonFunction(
  qualname: string,
  parameters: string,
  implementation: Implementation,
  defaults?: Value[],
): PyFunction {
  const described = code((unit ??= { filename: "<enum>", globals: newModule("enum") }), qualname, 1, parameters);
  const { names, positional, varargs, varkw } = described.signature;
  const run = implementation as (...args: unknown[]) => Value | undefined;
  const optional = defaults?.length ?? 0;

  function general(this: unknown, ...args: Value[]): Value {
    if (args.length < positional - optional || (args.length > positional && !varargs)) return rebind(func, args);
    // A call with keywords may leave gaps too.
    for (let fromEnd = optional; fromEnd > 0; fromEnd--) {
      if (args[positional - fromEnd] === undefined) args[positional - fromEnd] = defaultOf(func, fromEnd);
    }
    const rest = varargs ? [args.splice(positional)] : [];
    return run(...args, ...rest, ...keywordValues(func, this)) ?? null;
  }

  function simple(a: Value, b: Value, c: Value, d: Value): Value {
    return arguments.length === positional ? (run(a, b, c, d) ?? null) : rebind(func, arguments);
  }

  const isSimple = names.length === positional && positional <= 4 && !varargs && !varkw && !defaults;
  const func: PyFunction = def(described, isSimple ? simple : general, defaults);
  // Keyword-only parameters default to None.
  if (names.length > positional)
    func.kwdefaults = new PyDict(new Map(names.slice(positional).map((name) => [name, null])));
  return func;
}

/** A function in a class that `defineClass` makes. `decorator` is `classmethod`, `property` or the like. */
export function pythonMethod(
  parameters: string,
  implementation: Implementation,
  decorator?: PyType,
  defaults?: Value[],
): Member {
  return new Member((qualname) => {
    const func = pythonFunction(qualname, parameters, implementation, defaults);
    return decorator ? decorator(func) : func;
  });
}

export function classBody(name: string, members: Members): PyDict {
  const body = new PyDict(new Map([["__module__", "enum"]]));
  for (const [key, member] of Object.entries(members)) {
    body.set(key, member instanceof Member ? member.build(`${name}.${key}`, typeType) : member);
  }
  return body;
}

export function defineClass(name: string, bases: PyType[], members: Members): PyType {
  return typeType(name, tuple(bases), classBody(name, members)) as PyType;
}

/** The classes of the module, each set as it is made. */
export const classes = {} as Record<
  "auto" | "member" | "nonmember" | "EnumDict" | "EnumType" | "Enum" | "ReprEnum",
  PyType
>;
