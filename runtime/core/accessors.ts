// A descriptor as the JavaScript accessors that a prototype caches, with as little as possible left to look up.
import { GetSetDescriptor } from "../types/descriptors/builtin.ts";
import { bindDescriptor, writeDescriptor } from "./descriptors.ts";
import { isPythonFunction } from "./function.ts";
import { infoOf, isSubtype, lookupInMro, type PyType, typeOf } from "./type.ts";
import type { Callable, Value } from "./values.ts";

/** A `property`, recognised without its code. */
interface Accessors {
  fget?: Value;
  fset?: Value;
}

function propertyFunction(attribute: Value, part: keyof Accessors): Callable | undefined {
  const found = infoOf(typeOf(attribute)).spec && (attribute as Accessors)[part];
  return typeof found === "function" ? found : undefined;
}

function pythonHook(attribute: Value, name: string): Callable | undefined {
  const hook = lookupInMro(typeOf(attribute), name) ?? null;
  return isPythonFunction(hook) ? hook : undefined;
}

export function getterFor(type: PyType, attribute: Value): (this: Value) => Value {
  const builtin = attribute instanceof GetSetDescriptor && isSubtype(type, attribute.owner);
  const direct = builtin ? (attribute.get as Callable) : propertyFunction(attribute, "fget");
  if (direct !== undefined) {
    return function () {
      return direct(this);
    };
  }
  const hook = pythonHook(attribute, "__get__") ?? (bindDescriptor as Callable);
  return function () {
    return hook(attribute, this, type);
  };
}

export function setterFor(attribute: Value): (this: Value, value: Value) => void {
  const direct = propertyFunction(attribute, "fset");
  if (direct !== undefined) {
    return function (value) {
      direct(this, value);
    };
  }
  const hook = pythonHook(attribute, "__set__") ?? writeDescriptor;
  return function (value) {
    hook(attribute, this, value);
  };
}
