// The exceptions of pickling, and the notes that say where in a structure one arose.
import {
  builtinType,
  callMethod,
  getattr,
  newError,
  type PyException,
  type PyType,
  str,
  toException,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";

export const pickleErrorType: PyType = builtinType("_pickle.PickleError", () => ({
  bases: [exceptionType],
  heap: true,
}));
export const picklingErrorType: PyType = builtinType("_pickle.PicklingError", () => ({
  bases: [pickleErrorType],
  heap: true,
}));
export const unpicklingErrorType: PyType = builtinType("_pickle.UnpicklingError", () => ({
  bases: [pickleErrorType],
  heap: true,
}));

/** @param context What was caught, when this error takes its place. */
export function picklingError(message: string, context?: unknown): PyException {
  const error = newError(picklingErrorType, message);
  if (context !== undefined) error.context = toException(context);
  return error;
}

export function unpicklingError(message: string): PyException {
  return newError(unpicklingErrorType, message);
}

/** The name of a value's class, with its module unless that goes without saying. */
export function qualifiedTypeName(value: Value): string {
  const [module, name] = [getattr(typeOf(value), "__module__"), str(getattr(typeOf(value), "__qualname__"))];
  return typeof module !== "string" || module === "builtins" || module === "__main__" ? name : `${module}.${name}`;
}

export function noted(thrown: unknown, owner: Value | undefined, part: string): PyException {
  const error = toException(thrown);
  callMethod(error, "add_note", `when serializing ${qualifiedTypeName(owner ?? null)} ${part}`);
  return error;
}
