// What `typing` accepts where a type is expected.
import {
  infoOf,
  isTuple,
  isType,
  noneType,
  type PyType,
  repr,
  strValue,
  typeError,
  type Value,
} from "../../core/index.ts";
import { ForwardRef, validated } from "../annotations/forward-ref.ts";
import { tupleType } from "../tuple/type.ts";

export interface Position {
  isArgument?: boolean;
  /** Directly in a class body, where `ClassVar` and `Final` may stand. */
  allowsQualifiers?: boolean;
  module?: Value;
  owner?: Value;
}

/** The objects of `typing` judge themselves, so that a union needs none of their code. */
export interface Restricted {
  checkPosition?(position: Position): void;
}

const GENERIC = "typing.Generic";

/** `Generic` or `Protocol`, whose subscripts declare parameters where others fill them. */
export function declaresParameters(value: Value): value is PyType & { readonly declares: true } {
  if (!isType(value)) return false;
  const { fullName, bases, dict } = infoOf(value);
  return (
    fullName === GENERIC ||
    (bases.length === 1 && infoOf(bases[0]).fullName === GENERIC && dict.get("_is_protocol") === true)
  );
}

export function toType(value: Value, { module, owner, allowsQualifiers = false }: Position = {}): Value {
  const source = strValue(value);
  if (source !== undefined) return validated(new ForwardRef(source, module, owner, true, allowsQualifiers));
  return value ?? noneType;
}

export function checkType(value: Value, complaint: string, position: Position = {}): Value {
  const type = toType(value, position);
  (type as Restricted).checkPosition?.(position);
  if (declaresParameters(type)) throw typeError(`Plain ${repr(type)} is not valid as type argument`);
  if (isTuple(type) && type.cls === tupleType) throw typeError(`${complaint} Got ${repr(type).slice(0, 100)}.`);
  return type;
}
