// Functions written in TypeScript: argument checking and CPython's messages for it, in one place.
import { typeError } from "./errors.ts";
import type { PyException } from "./exception.ts";
import { parseSignature, plural, type Signature } from "./signature.ts";
import { infoOf, type PyType } from "./type.ts";
import type { Callable, Keywords, Value } from "./values.ts";

/**
 * Takes the positional parameters, then `*args` as one fresh array, the keyword-only parameters, and `**kwargs` as
 * `Keywords`. An optional argument that was not given is `undefined`. Returning nothing returns `None`.
 */
export type Implementation = (...args: never[]) => Value | void;

type Untyped = (...args: unknown[]) => Value | undefined;

export interface NativeDescription {
  readonly name: string;
  readonly signature: Signature;
  /** The type that it is a member of. */
  readonly owner?: PyType;
  /** 1 when a `self` or a class comes before the declared parameters. */
  readonly receivers: number;
  module?: string;
}

export interface NativeFunction extends Callable {
  native: NativeDescription;
  /** On a method: the same, for a `self` that is known to have the right type. */
  unchecked?: Callable;
}

/** A `withKeywords` that only binds the arguments and calls `run`, so that a call site may do that itself. */
export type NativeKeywordEntry = Callable["withKeywords"] & { run?: Untyped };

export const NO_KEYWORDS: Keywords = new Map();

export function isNative(value: Value): value is NativeFunction {
  return typeof value === "function" && (value as NativeFunction).native !== undefined;
}

function titleOf({ name, owner }: NativeDescription): string {
  return owner && (name === "__new__" || name === "__init__") ? infoOf(owner).name : name;
}

function qualifiedTitle(native: NativeDescription): string {
  const title = titleOf(native);
  const prefix = native.owner ? infoOf(native.owner).name : native.module;
  return prefix && title === native.name ? `${prefix}.${title}` : title;
}

function countError(native: NativeDescription, given: number): PyException {
  const { names, positional, positionalOnly, required, varargs, varkw } = native.signature;
  const title = titleOf(native);
  const few = given < required;
  const bound = few ? required : positional;
  const fixed = required === positional && !varargs;
  const amount = (word: string): string => `${bound} ${word}${plural(bound)}`;
  if (names.length > positionalOnly || varkw) {
    if (few && given >= positionalOnly) return missingError(native, given);
    if (!few && names.length === positional)
      return typeError(`${title}() takes at most ${amount("argument")} (${given} given)`);
    if (bound === 0) return typeError(`${title}() takes no positional arguments`);
    const limit = fixed ? "exactly" : few ? "at least" : "at most";
    return typeError(`${title}() takes ${limit} ${amount("positional argument")} (${given} given)`);
  }
  const slot = native.owner && title.startsWith("__");
  if (fixed && bound < 2 && !slot && title === native.name) {
    return typeError(
      `${qualifiedTitle(native)}() takes ${bound ? "exactly one argument" : "no arguments"} (${given} given)`,
    );
  }
  const limit = fixed ? "" : few ? "at least " : "at most ";
  return typeError(`${slot && bound < 2 ? "" : `${title} `}expected ${limit}${amount("argument")}, got ${given}`);
}

function missingError(native: NativeDescription, index: number): PyException {
  const name = native.signature.names[index];
  return typeError(`${titleOf(native)}() missing required argument '${name}' (pos ${index + 1})`);
}

function bindNative(native: NativeDescription, args: readonly Value[], keywords: Keywords): unknown[] {
  const { receivers, signature } = native;
  const { names, positional, positionalOnly, optional, varargs, varkw } = signature;
  const given = args.length - receivers;
  if (keywords.size > 0 && names.length === positionalOnly && !varkw) {
    throw typeError(`${qualifiedTitle(native)}() takes no keyword arguments`);
  }
  if ((given > positional && !varargs) || given < Math.min(positionalOnly, signature.required))
    throw countError(native, given);
  if (!varargs && !varkw && given + keywords.size > names.length) {
    const kind = `${given === 0 ? "keyword " : ""}argument${plural(names.length)}`;
    throw typeError(`${titleOf(native)}() takes at most ${names.length} ${kind} (${given + keywords.size} given)`);
  }
  const values = names.map((_, index) => (index < positional ? args[index + receivers] : undefined));
  const extra = new Map<string, Value>();
  for (const [name, value] of keywords) {
    const index = names.indexOf(name, positionalOnly);
    if (index < 0) extra.set(name, value);
    else if (values[index] === undefined) values[index] = value;
    else throw typeError(`argument for ${titleOf(native)}() given by name ('${name}') and position (${index + 1})`);
  }
  const missing = values.findIndex((value, index) => value === undefined && !optional[index]);
  if (missing >= 0) throw missingError(native, missing);
  if (extra.size > 0 && !varkw) {
    throw typeError(`${titleOf(native)}() got an unexpected keyword argument '${[...extra.keys()][0]}'`);
  }
  const bound: unknown[] = [...args.slice(0, receivers), ...values, extra];
  if (varargs) bound.splice(receivers + positional, 0, args.slice(receivers + positional));
  return varkw ? bound : bound.slice(0, -1);
}

function positionalEntry(native: NativeDescription, run: Untyped): Callable {
  const { receivers, signature } = native;
  const least = signature.required + receivers;
  const most = signature.positional + receivers;
  const keywordOnly = signature.optional.slice(signature.positional);
  if (keywordOnly.includes(false)) return (...args) => run(...bindNative(native, args, NO_KEYWORDS)) ?? null;
  if (!signature.varargs && !signature.varkw && most <= 4) {
    return function (a, b, c, d) {
      if (arguments.length < least || arguments.length > most) throw countError(native, arguments.length - receivers);
      return run(a, b, c, d) ?? null;
    };
  }
  // Not NO_KEYWORDS: this runs while the runtime's files are still being loaded.
  const tail = [...keywordOnly.map(() => undefined), ...(signature.varkw ? [new Map()] : [])];
  if (signature.varargs && tail.length <= 1 && least === most && most <= 1) {
    const last = tail[0];
    if (most === 0) return (...args) => run(args, last) ?? null;
    return (first, ...args) => {
      if (first === undefined) throw countError(native, 0);
      return run(first, args, last) ?? null;
    };
  }
  return (...args) => {
    if (args.length < least || (args.length > most && !signature.varargs))
      throw countError(native, args.length - receivers);
    const bound: unknown[] = [];
    for (let index = 0; index < most; index++) bound.push(args[index]);
    if (signature.varargs) bound.push(args.slice(most));
    return run(...bound, ...tail) ?? null;
  };
}

export function nativeFunction(native: NativeDescription, implementation: Implementation): NativeFunction {
  const run = implementation as Untyped;
  const callable = positionalEntry(native, run) as NativeFunction;
  callable.native = native;
  callable.withKeywords = (args, keywords) => run(...bindNative(native, args, keywords)) ?? null;
  (callable.withKeywords as NativeKeywordEntry).run = run;
  return callable;
}

/** A free-standing builtin function: `builtin("len", "obj, /", length)`. */
export function builtin(name: string, signature: string, implementation: Implementation): NativeFunction {
  return nativeFunction({ name, signature: parseSignature(signature), receivers: 0 }, implementation);
}
