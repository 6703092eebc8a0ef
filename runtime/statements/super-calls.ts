// Calls through `super`, which need no super object. With no arguments, the compiler supplies them.
import {
  asMethodOf,
  call,
  type Callable,
  getattr,
  isType,
  runtimeError,
  typeName,
  type Value,
  infoOf,
  keepShortcut,
  typeOf,
} from "../core/index.ts";
import type { PyCell } from "../types/function/cell.ts";
import { superMethod, superOf, superType } from "../types/super.ts";

/** `undefined` in a function with no arguments, and `null` outside a class. */
type ClassCell = PyCell | null | undefined;

function enclosingClass(cell: ClassCell, self: Value | undefined): Value {
  if (cell === undefined) throw runtimeError("super(): no arguments");
  if (self === undefined) throw runtimeError("super(): arg[0] deleted");
  if (cell === null) throw runtimeError("super(): __class__ cell not found");
  if (cell.value === undefined) throw runtimeError("super(): empty __class__ cell");
  if (!isType(cell.value)) throw runtimeError(`super(): __class__ is not a type (${typeName(cell.value)})`);
  return cell.value;
}

/** `callee` is what the name `super` is bound to. */
export function implicitSuper(callee: Value, cell: ClassCell, self: Value): Value {
  return callee === superType ? superOf(enclosingClass(cell, self), self) : call(callee);
}

/** What one site's `super().name` came to for the class of `self`, as a shortcut under a key of that site's. */
interface KnownSuper {
  readonly after: Value;
  readonly method: Callable;
}

function learnSuperMethod(after: Value, self: Value, name: string, key?: string): Callable {
  const method = superMethod(after, self, name);
  const { supers, shortcuts } = infoOf(typeOf(self));
  if (key !== undefined && shortcuts?.[key] === undefined && supers?.get(after)?.[name] === method)
    keepShortcut(self, key, { after, method } satisfies KnownSuper);
  return method;
}

/** `super().name`, as a function that takes `self` first. `known` is what the site read from `self` under `key`. */
export function implicitSuperMethod(
  callee: Value,
  cell: ClassCell,
  self: Value,
  name: string,
  key?: string,
  known?: KnownSuper,
): Callable {
  if (known !== undefined && known.after === cell!.value && callee === superType) return known.method;
  if (callee !== superType) return asMethodOf(self, getattr(call(callee), name));
  return learnSuperMethod(enclosingClass(cell, self), self, name, key);
}

/** `super(type, self).name`, likewise. */
export function explicitSuperMethod(
  callee: Value,
  type: Value,
  self: Value,
  name: string,
  key: string,
  known: KnownSuper | undefined,
): Callable {
  if (callee !== superType) return asMethodOf(self, getattr(call(callee, type, self), name));
  return known !== undefined && known.after === type ? known.method : learnSuperMethod(type, self, name, key);
}
