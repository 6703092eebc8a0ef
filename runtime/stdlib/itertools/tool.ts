// What the types of itertools have in common.
import {
  allocate,
  constructor,
  iteratorType,
  type Keywords,
  type Layout,
  type Members,
  parseSignature,
  type PyIterator,
  type PyType,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { checkPositional } from "../../types/sequence/construction.ts";

/** An iterator type that can be subclassed, whose `__new__` passes its arguments to the layout's constructor. */
export function toolType(name: string, layout: Layout<PyIterator>, signature: string, members?: () => Members): PyType {
  const describe = (): TypeSpec => {
    const { required, positional, positionalOnly, names } = parseSignature(signature);
    const create = (cls: PyType, ...args: never[]): Value => allocate(cls, layout, ...args);
    // A subclass with an `__init__` of its own may be given keywords.
    const createPositional = (cls: PyType, args: Value[], keywords: Keywords): Value => {
      checkPositional(cls, type, args, keywords, required, variadic ? Infinity : positional);
      return variadic ? create(cls, args as never) : create(cls, ...(args as never[]));
    };
    const variadic = signature.startsWith("*");
    const __new__ =
      names.length === positionalOnly
        ? constructor("*args, **kwargs", createPositional)
        : constructor(signature, create);
    const construct = (...args: never[]): Value | undefined => {
      if (variadic) return new layout(args as never);
      return args.length < required || args.length > positional ? undefined : new layout(...args);
    };
    return { final: false, construct, members: [{ __new__ }, members?.() ?? {}] };
  };
  const type = iteratorType(name, layout, describe);
  return type;
}
