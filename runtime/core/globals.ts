// Global and builtin names.
//
// A module's globals are variables of its factory, which the module object reaches through accessors. Code for
// `exec` and `eval` keeps them in a dict instead.
import { PyDict } from "../types/dict/dict.ts";
import { keyErrorType, unboundLocalErrorType } from "../exceptions/types.ts";
import { isError, nameError, newError } from "./errors.ts";
import type { Unit } from "./function.ts";
import { instanceDict } from "./instance-dict.ts";
import { readOwn, readProperty, writeOwn } from "./instance-storage.ts";
import { PyModule } from "./module.ts";
import { resolve } from "./resolution.ts";
import { delitem, getitem } from "./subscripts.ts";
import { typeOf } from "./type.ts";
import { type Value } from "./values.ts";

export type Globals = PyModule | PyDict;

type Setter = (value: Value | undefined) => void;
type Accessors = readonly [get: () => Value | undefined, set: Setter];

/** The builtins that some module mentions, and whatever has been assigned in the `builtins` module. */
export const builtinValues = new Map<string, Value>();

const builtinWatchers = new Map<string, (() => void)[]>();

export function globalsDict(globals: Globals): PyDict {
  return globals instanceof PyModule ? instanceDict(globals) : globals;
}

/** Reads a global without making a dict of the globals. */
export function readGlobal(globals: Globals, name: string): Value | undefined {
  return globals instanceof PyModule ? readOwn(globals, name) : globals.get(name);
}

/** What an assignment in the `builtins` module does. */
export function patchBuiltin(name: string, value: Value | undefined): void {
  if (value === undefined) builtinValues.delete(name);
  else builtinValues.set(name, value);
  for (const refresh of builtinWatchers.get(name) ?? []) refresh();
}

function expose(module: PyModule, name: string, get: Accessors[0], set: Setter): void {
  const { key } = resolve(typeOf(module), name);
  const earlier = readProperty(module, key);
  Object.defineProperty(module, key, { get, set, enumerable: true, configurable: true });
  set(earlier);
}

/**
 * Ties a factory's variables to its module.
 *
 * @param variables The globals that the code binds.
 * @param builtins The builtins that it reads. A setter's variable always holds what the name means in this module,
 * so reading it needs no check.
 */
export function openModule(
  module: PyModule,
  filename: string,
  variables: Record<string, Accessors>,
  builtins: Record<string, readonly [standard: Value, set?: Setter]>,
): Unit {
  for (const [name, [get, set]] of Object.entries(variables)) expose(module, name, get, set);
  for (const [name, [standard, set]] of Object.entries(builtins)) {
    if (!builtinValues.has(name)) builtinValues.set(name, standard);
    if (set === undefined) continue;
    let own: Value | undefined;
    const refresh = (): void => set(own === undefined ? builtinValues.get(name) : own);
    const watchers = builtinWatchers.get(name);
    if (watchers) watchers.push(refresh);
    else builtinWatchers.set(name, [refresh]);
    expose(
      module,
      name,
      () => own,
      (value) => ((own = value), refresh()),
    );
  }
  const file = readOwn(module, "__file__");
  return { filename: typeof file === "string" ? file : filename, globals: module };
}

/** `mapping[name]`, or `undefined`. The namespace of a class body or of `exec` may be any mapping. */
export function findName(namespace: Value, name: string): Value | undefined {
  if (namespace?.constructor === PyDict) return (namespace as PyDict).get(name);
  try {
    return getitem(namespace, name);
  } catch (error) {
    if (isError(error, keyErrorType)) return undefined;
    throw error;
  }
}

/** A global or a builtin, or `undefined`. */
export function findGlobal(globals: Globals, name: string): Value | undefined {
  const value = globals instanceof PyModule ? readOwn(globals, name) : findName(globals, name);
  if (value !== undefined) return value;
  const builtins = globals instanceof PyModule ? undefined : globals.get("__builtins__");
  if (builtins === undefined) return builtinValues.get(name);
  return builtins instanceof PyModule ? readOwn(builtins, name) : findName(builtins, name);
}

/** What a statement needs of the builtins, where code for `exec` was given its own. `null` if they lack it. */
export function givenBuiltin(globals: Globals, name: string): Value | undefined {
  const builtins = globals instanceof PyModule ? undefined : globals.get("__builtins__");
  if (builtins === undefined) return undefined;
  return (builtins instanceof PyModule ? readOwn(builtins, name) : findName(builtins, name)) ?? null;
}

export function undefinedName(name: string): never {
  throw nameError(`name '${name}' is not defined`, name);
}

export function loadGlobal(globals: Globals, name: string): Value {
  const value = findGlobal(globals, name);
  return value === undefined ? undefinedName(name) : value;
}

export function storeGlobal(globals: Globals, name: string, value: Value): void {
  if (globals instanceof PyModule) writeOwn(globals, name, value);
  else globals.set(name, value);
}

export function deleteName(namespace: Value, name: string): void {
  try {
    delitem(namespace, name);
  } catch (error) {
    if (isError(error, keyErrorType)) undefinedName(name);
    throw error;
  }
}

export function unboundLocal(name: string): never {
  throw newError(
    unboundLocalErrorType,
    `cannot access local variable '${name}' where it is not associated with a value`,
  );
}

export function unboundFree(name: string): never {
  throw nameError(
    `cannot access free variable '${name}' where it is not associated with a value in enclosing scope`,
    name,
  );
}
