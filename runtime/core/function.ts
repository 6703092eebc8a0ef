// Compiled functions: their code objects, and the binding of arguments when a direct call is not enough.
import type { PyDict } from "../types/dict/dict.ts";
import type { PyCell } from "../types/function/cell.ts";
import { codeType } from "../types/function/code.ts";
import type { Annotations } from "./annotations.ts";
import { keywordDict, bindArguments } from "./arguments.ts";
import { emptyTuple, tuple } from "./arrays.ts";
import type { Globals } from "./globals.ts";
import { NO_KEYWORDS } from "./native.ts";
import { parseSignature, type Signature } from "./signature.ts";
import type { PyType } from "./type.ts";
import { type Callable, type Keywords, type PyArray, PyObject, type Value } from "./values.ts";
import { isLinked } from "./linking.ts";

/** One run of one compiled file or string. */
export interface Unit {
  readonly filename: string;
  readonly globals: Globals;
}

/** The facts about a function that only introspection needs. */
export interface CodeDetails {
  doc?: string;
  /** CPython's `co_flags` bits for a generator (32), a coroutine (128) and an async generator (512). */
  flags?: number;
  /** Whether it uses variables of enclosing functions. */
  free?: boolean;
  /** Whether it waits for a queue or an event with no time limit. Only a file that names `Thread` says. */
  waits?: boolean;
  /** Its other local variables, and those that nested functions use. Only a file that asks for them has them. */
  variables?: readonly [locals: readonly string[], cells: readonly string[]];
  /** On an `__init__`: makes a constructor that is this class's alone, so that V8 specialises it. */
  makeConstructor?: (Instance: new () => Value, init: Callable) => Callable | undefined;
}

export class PyCode extends PyObject {
  declare unit: Unit;
  declare qualname: string;
  declare name: string;
  declare firstLine: number;
  /** In the notation of `parseSignature`. */
  declare parameters: string;
  declare doc: string | undefined;
  declare flags: number;
  declare hasFreeVariables: boolean;
  declare waits: boolean | undefined;
  declare variables: CodeDetails["variables"];
  declare makeConstructor: CodeDetails["makeConstructor"];
  declare private parsed: Signature | undefined;

  constructor(unit: Unit, qualname: string, firstLine: number, parameters: string, details?: CodeDetails) {
    super();
    this.unit = unit;
    this.qualname = qualname;
    this.name = qualname.slice(qualname.lastIndexOf(".") + 1);
    this.firstLine = firstLine;
    this.parameters = parameters;
    this.doc = details?.doc;
    this.flags = details?.flags ?? 0;
    this.variables = details?.variables;
    this.hasFreeVariables = details?.free ?? false;
    this.waits = details?.waits;
    this.makeConstructor = details?.makeConstructor;
    this.parsed = undefined;
  }

  get cls(): PyType {
    return codeType;
  }

  get signature(): Signature {
    return (this.parsed ??= parseSignature(this.parameters));
  }
}

export function code(unit: Unit, qualname: string, firstLine: number, parameters = "", details?: CodeDetails): PyCode {
  return new PyCode(unit, qualname, firstLine, parameters, details);
}

/** What a `def` may have beyond its code and its positional defaults. */
export interface FunctionExtras {
  kwdefaults?: PyDict;
  annotations?: Annotations;
  typeParams?: PyArray;
  /** Present if its file assigns to `__code__`. It runs a call in the function's place, unless it gives `undefined`. */
  replacement?: ((passed: unknown, args: ArrayLike<Value>) => Value | undefined) | null;
  /** The variables of enclosing functions that it uses, each as a getter and a setter. */
  closure?: Record<string, PyCell | readonly [() => Value | undefined, (value: Value | undefined) => void]>;
}

/**
 * The JavaScript function takes the positional parameters and then `*args`, and checks their number itself.
 * Keyword-only parameters and `**kwargs` arrive through `this`.
 */
export interface PyFunction extends Callable, FunctionExtras {
  code: PyCode;
  defaults: readonly Value[] | undefined;
  /** Set when Python code assigns `__name__` or `__qualname__`. */
  pyName?: string;
  qualname?: string;
}

export function isPythonFunction(value: Value): value is PyFunction {
  return isLinked(def) && typeof value === "function" && (value as PyFunction).code !== undefined;
}

export function def(code: PyCode, body: Callable, defaults?: Value[], extras?: FunctionExtras): PyFunction {
  const func = body as PyFunction;
  func.code = code;
  func.defaults = defaults;
  return extras === undefined ? func : Object.assign(func, extras);
}

/** More arguments than this might overflow the stack, so they are passed in an array. */
export const MOST_ON_STACK = 10_000;

export class KeywordValues {
  /** The keyword-only arguments in order, then the dict of `**kwargs`. */
  declare readonly values: Value[];
  /** `*args`, when they are too many for the stack. */
  declare readonly varargs: Value[] | undefined;

  constructor(values: Value[], varargs?: Value[]) {
    this.values = values;
    this.varargs = varargs;
  }
}

export function callPythonFunction(func: PyFunction, args: readonly Value[], keywords: Keywords): Value {
  const [positional, rest] = bindArguments(func, args, keywords);
  const varargs = positional.length < MOST_ON_STACK ? undefined : positional.splice(func.code.signature.positional);
  return func.apply(rest || varargs ? new KeywordValues(rest ?? [], varargs) : undefined, positional);
}

/** The tuple of `*args` for the running call, whose `this` is `passed`. */
export function varargsOf(rest: Value[], passed: unknown): PyArray {
  if (rest.length > 0) return tuple(rest);
  return passed instanceof KeywordValues && passed.varargs ? tuple(passed.varargs) : emptyTuple();
}

/** Where a function goes when it is given too few or too many arguments. Its `__defaults__` may have grown since. */
export function rebind(func: PyFunction, args: ArrayLike<Value>): Value {
  return callPythonFunction(func, Array.from(args), NO_KEYWORDS);
}

/** The default of the parameter that stands `fromEnd` places before the end of the positional ones. */
export function defaultOf(func: PyFunction, fromEnd: number): Value {
  const { defaults } = func;
  if (defaults !== undefined && defaults.length >= fromEnd) return defaults[defaults.length - fromEnd];
  const { positional } = func.code.signature;
  // Raises the error for the missing argument.
  return bindArguments(func, new Array<Value>(positional - fromEnd).fill(null), NO_KEYWORDS)[0][positional - fromEnd];
}

/** The keyword-only arguments and `**kwargs` of the running call, whose `this` is `passed`. */
export function keywordValues(func: PyFunction, passed: unknown): Value[] {
  if (passed instanceof KeywordValues) return passed.values;
  const { names, positional, varkw } = func.code.signature;
  const values: Value[] = [];
  for (let index = positional; index < names.length; index++) {
    const value = func.kwdefaults?.get(names[index]);
    if (value === undefined) return bindArguments(func, new Array<Value>(positional).fill(null), NO_KEYWORDS)[1]!;
    values.push(value);
  }
  if (varkw !== undefined) values.push(keywordDict());
  return values;
}
