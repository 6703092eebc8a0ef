// Evaluating an annotation whose names are not all bound yet. A placeholder stands for each, and records what is done
// to it as source text. When the evaluation is over, the placeholders become forward references.
import {
  attributeError,
  builtinType,
  Ellipsis,
  getIterator,
  type Globals,
  isError,
  isList,
  isTuple,
  isType,
  type Keywords,
  method,
  prototypeOf,
  type PyType,
  repr,
  tuple,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { resolveStrictly } from "../function/annotate.ts";
import type { Lazy } from "../typing/lazy.ts";
import { ForwardRef, forwardRefType, type Origin } from "./forward-ref.ts";

interface Session {
  readonly made: Placeholder[];
  /** The name by which each value came into the annotation. */
  readonly names: Map<Value, string>;
  /** Values that have no such name, under made-up ones. */
  readonly extras: Map<string, Value>;
}

class Placeholder extends PyObject {
  declare readonly source: string;
  declare readonly session: Session;

  constructor(source: string, session: Session) {
    super();
    this.source = source;
    this.session = session;
    session.made.push(this);
  }

  get cls(): PyType {
    return placeholderType;
  }

  textOf(value: Value): string {
    if (value instanceof Placeholder) return value.source;
    if (isList(value)) return `[${this.joined(value)}]`;
    if (isTuple(value)) return `(${this.joined(value)}${value.length === 1 ? "," : ""})`;
    if (value === Ellipsis) return "...";
    if (value === null || (typeof value !== "object" && typeof value !== "function")) return repr(value);
    const { names, extras } = this.session;
    if (!names.has(value)) {
      names.set(value, `__annotationlib_name_${extras.size + 1}__`);
      extras.set(names.get(value)!, value);
    }
    return names.get(value)!;
  }

  joined(values: Value[]): string {
    return values.map((value) => this.textOf(value)).join(", ");
  }

  derive(source: string): Placeholder {
    return new Placeholder(source, this.session);
  }
}

const placeholderType: PyType = builtinType(
  "annotationlib._Stringifier",
  () => ({
    members: {
      __repr__: method("", (self: Placeholder) => self.source),
      __getattr__: method("name, /", (self: Placeholder, name: string) => {
        if (/^__\w+__$/.test(name)) throw attributeError(name);
        return self.derive(`${self.source}.${name}`);
      }),
      __getitem__: method("key, /", (self: Placeholder, key: Value) =>
        self.derive(`${self.source}[${isTuple(key) && key.length > 1 ? self.joined(key) : self.textOf(key)}]`),
      ),
      __call__: method("*args, **kwargs", (self: Placeholder, args: Value[], keywords: Keywords) => {
        const named = [...keywords].map(([name, value]) => `${name}=${self.textOf(value)}`);
        return self.derive(`${self.source}(${[...args.map((arg) => self.textOf(arg)), ...named].join(", ")})`);
      }),
      __or__: method("value, /", (self: Placeholder, other: Value) =>
        self.derive(`${self.source} | ${self.textOf(other)}`),
      ),
      __ror__: method("value, /", (self: Placeholder, other: Value) =>
        self.derive(`${self.textOf(other)} | ${self.source}`),
      ),
      __iter__: method("", (self: Placeholder) => getIterator(tuple([self.derive(`*${self.source}`)]))),
    },
  }),
  Placeholder,
);

interface Attempt extends Session {
  readonly bound: Map<string, Value>;
  /** Absent when the evaluation raised. */
  value?: Value;
}

/** @param opaque Puts placeholders in for bound names too, so that every name is reached. */
function attempt([, evaluate]: Lazy, opaque: boolean): Attempt {
  const session: Attempt = { made: [], names: new Map(), extras: new Map(), bound: new Map() };
  try {
    session.value = evaluate((name, value) => {
      if (value !== undefined) {
        session.bound.set(name, value);
        session.names.set(value, name);
      }
      return value === undefined || opaque ? new Placeholder(name, session) : value;
    });
  } catch (error) {
    if (!isError(error, exceptionType)) throw error;
  }
  return session;
}

/** The FORWARDREF format of one annotation. */
export function evaluateLeniently(lazy: Lazy, owner: Value, globals: Globals | undefined): Value {
  const { value, made, extras, bound } = attempt(lazy, false);
  const origin: Origin = { globals, visible: () => new Map([...extras, ...bound, ...attempt(lazy, true).bound]) };
  const reference = (source: string): ForwardRef =>
    Object.assign(new ForwardRef(source, null, owner, false, isType(owner)), { origin });
  if (value === undefined || value instanceof Placeholder) return reference(lazy[0]);
  for (const placeholder of made) {
    Object.assign(
      Object.setPrototypeOf(placeholder, prototypeOf(forwardRefType)) as object,
      reference(placeholder.source),
    );
  }
  return value;
}

/** The STRING format of one annotation: its source, or its value when it is a string already. */
export function sourceText([source, evaluate]: Lazy): Value {
  return /^('([^'\\]|\\.)*'|"([^"\\]|\\.)*")$/.test(source) ? evaluate(resolveStrictly) : source;
}
