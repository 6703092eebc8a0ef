// Which JavaScript class and prototype the instances of a Python class have.
//
// Each class has a prototype of its own, on which attribute lookups are cached. It must inherit the methods of its
// builtin layout (`PyDict.prototype`) but not the lookups cached there, so a mask stands between the two.
import { roomyConstructor } from "./fast-objects.ts";
import { infoOf, type Layout, type PyType } from "./type.ts";
import { PyObject, type Value } from "./values.ts";

interface Masked {
  mask?: object;
}

export const CACHE_KEY = /^(\$|_|set\$)/;

function ownMask(prototype: Masked): object | undefined {
  return Object.hasOwn(prototype, "mask") ? prototype.mask : undefined;
}

export function defineData(holder: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(holder, key, { value, writable: true, enumerable, configurable: true });
}

export function maskOf(prototype: Masked): object {
  let mask = ownMask(prototype);
  if (mask === undefined) {
    mask = Object.create(prototype) as object;
    for (const key of Object.keys(prototype)) if (CACHE_KEY.test(key)) defineData(mask, key, undefined);
    defineData(prototype, "mask", mask, false);
  }
  return mask;
}

/** Keeps a key that was just cached on `prototype` from the classes that share its layout. */
export function maskKey(prototype: object, key: string): void {
  const mask = ownMask(prototype);
  if (mask !== undefined && !Object.hasOwn(mask, key)) defineData(mask, key, undefined);
}

/** A prototype for instances of `type`, with nothing cached on it. */
export function freshPrototype(type: PyType): object {
  const { layout, solid } = infoOf(type);
  return describe(
    Object.create(infoOf(solid).base ? maskOf(layout.prototype as object) : PyObject.prototype) as object,
    type,
  );
}

function describe(prototype: object, type: PyType): object {
  defineData(prototype, "cls", type, false);
  // With no constructor, `slice` and `map` on an instance of a subclass of list or tuple give plain arrays.
  defineData(prototype, "constructor", undefined, false);
  return prototype;
}

function makeInstanceClass(type: PyType): Layout {
  const { layout, solid } = infoOf(type);
  if (infoOf(solid).base === undefined) {
    // A function with no parent is the quickest both to make and to construct.
    return Object.assign(roomyConstructor(), { prototype: freshPrototype(type) }) as unknown as Layout;
  }
  const derived = class extends layout {};
  describe(Object.setPrototypeOf(derived.prototype, maskOf(layout.prototype as object)) as object, type);
  return derived;
}

/** `adapt` lets a class with a `__del__` see its instances being made. */
export const instanceClasses = { adapt: (_type: PyType, plain: Layout): Layout => plain };

export function instanceClass(type: PyType): Layout {
  return (infoOf(type).instanceClass ??= instanceClasses.adapt(type, makeInstanceClass(type)));
}

export function prototypeOf(type: PyType): object {
  return instanceClass(type).prototype as object;
}

/** `new layout(...args)`, as an instance of `type`: the builtin type of that layout, or any subclass of it. */
export function allocate<Instance extends Value, Args extends unknown[]>(
  type: PyType,
  _layout: Layout<Instance, Args>,
  ...args: Args
): Instance {
  return new (instanceClass(type) as unknown as Layout<Instance, Args>)(...args);
}
