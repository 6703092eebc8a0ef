// The descriptor protocol.
import { slotWrapperType, wrongReceiver } from "../types/descriptors/builtin.ts";
import { builtinFunctionType, methodWrapperType } from "../types/function/builtin-function.ts";
import { methodType } from "../types/function/method.ts";
import { boundMethod, call, special, unboundMethod } from "./calls.ts";
import { attributeError } from "./errors.ts";
import { isPythonFunction } from "./function.ts";
import { isNative } from "./native.ts";
import { infoOf, isType, lookupInMro, type PyType, typeOf } from "./type.ts";
import { PyDataDescriptor, PyDescriptor, type Value } from "./values.ts";

function isExactBuiltin(descriptor: PyDescriptor): boolean {
  return infoOf(descriptor.cls).spec !== undefined;
}

export function hasGetter(attribute: Value): boolean {
  if (typeof attribute !== "object" && typeof attribute !== "function") return false;
  if (attribute instanceof PyDescriptor || isPythonFunction(attribute)) return true;
  return isNative(attribute)
    ? attribute.unchecked !== undefined
    : lookupInMro(typeOf(attribute), "__get__") !== undefined;
}

export function isDataDescriptor(attribute: Value): boolean {
  if (attribute instanceof PyDataDescriptor) return true;
  if (typeof attribute !== "object" && !isType(attribute)) return false;
  const type = typeOf(attribute);
  return lookupInMro(type, "__set__") !== undefined || lookupInMro(type, "__delete__") !== undefined;
}

/** What a class attribute gives when it is read through `instance`, or through the class when that is undefined. */
export function bindDescriptor(attribute: Value, instance: Value | undefined, owner: PyType): Value {
  if (typeof attribute === "function") {
    if (isPythonFunction(attribute))
      return instance === undefined ? attribute : boundMethod(attribute, instance, methodType);
    if (isNative(attribute)) {
      if (instance === undefined || attribute.unchecked === undefined) return attribute;
      const direct = unboundMethod(attribute, typeOf(instance));
      if (direct === undefined) throw wrongReceiver(attribute.native.name, attribute.native.owner!, instance);
      return boundMethod(direct, instance, attribute.cls === slotWrapperType ? methodWrapperType : builtinFunctionType);
    }
  } else if (attribute instanceof PyDescriptor && isExactBuiltin(attribute)) return attribute.read(instance, owner);
  const get = lookupInMro(typeOf(attribute), "__get__");
  return get === undefined ? attribute : call(get, attribute, instance ?? null, owner);
}

/** Sets through a data descriptor, or deletes when `value` is undefined. */
export function writeDescriptor(descriptor: Value, instance: Value, value: Value | undefined): void {
  if (descriptor instanceof PyDataDescriptor && isExactBuiltin(descriptor)) return descriptor.write(instance, value);
  const name = value === undefined ? "__delete__" : "__set__";
  const write = special(descriptor, name);
  if (write === undefined) throw attributeError(name);
  if (value === undefined) write(descriptor, instance);
  else write(descriptor, instance, value);
}
