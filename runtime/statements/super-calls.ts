// Calls through `super`, which need no super object. With no arguments, the compiler supplies them.
import { asMethodOf, call, type Callable, getattr, isType, runtimeError, typeName, type Value } from "../core/index.ts";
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

/** `super().name`, as a function that takes `self` first. */
export function implicitSuperMethod(callee: Value, cell: ClassCell, self: Value, name: string): Callable {
  if (callee === superType) return superMethod(enclosingClass(cell, self), self, name);
  return asMethodOf(self, getattr(call(callee), name));
}

/** `super(type, self).name`, likewise. */
export function explicitSuperMethod(callee: Value, type: Value, self: Value, name: string): Callable {
  return callee === superType
    ? superMethod(type, self, name)
    : asMethodOf(self, getattr(call(callee, type, self), name));
}
