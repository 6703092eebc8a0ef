// Making and recognising the exceptions that the runtime raises: `throw typeError("...")`.
import {
  attributeErrorType,
  indexErrorType,
  keyErrorType,
  nameErrorType,
  notImplementedErrorType,
  overflowErrorType,
  runtimeErrorType,
  stopIterationType,
  typeErrorType,
  valueErrorType,
  zeroDivisionErrorType,
} from "../exceptions/types.ts";
import { PyException } from "./exception.ts";
import { isSubtype, type PyType } from "./type.ts";
import { withContext } from "./unwinding.ts";
import type { Value } from "./values.ts";

/** A new exception that is about to be thrown, with the one being handled as its context. */
export function newError(type: PyType, ...args: Value[]): PyException {
  return withContext(type(...args) as PyException);
}

/** Whether what a `catch` caught is a Python exception of this class. */
export function isError(error: unknown, type: PyType): error is PyException & { readonly matched: true } {
  return error instanceof PyException && isSubtype(error.cls, type);
}

export function isAttributeError(error: unknown): boolean {
  return isError(error, attributeErrorType);
}

export function isStopIteration(error: unknown): boolean {
  return isError(error, stopIterationType);
}

export function attributeError(message: string, obj?: Value, name?: string): PyException {
  const error = newError(attributeErrorType, message);
  if (name !== undefined) error.fields = { obj, name };
  return error;
}

export function nameError(message: string, name?: string): PyException {
  const error = newError(nameErrorType, message);
  if (name !== undefined) error.fields = { name };
  return error;
}

export function keyError(key: Value): PyException {
  return newError(keyErrorType, key);
}

export function stopIteration(value: Value = null): PyException {
  return value === null ? newError(stopIterationType) : newError(stopIterationType, value);
}

export function typeError(message: string): PyException {
  return newError(typeErrorType, message);
}

export function valueError(message: string): PyException {
  return newError(valueErrorType, message);
}

export function indexError(message: string): PyException {
  return newError(indexErrorType, message);
}

export function overflowError(message: string): PyException {
  return newError(overflowErrorType, message);
}

export function runtimeError(message: string): PyException {
  return newError(runtimeErrorType, message);
}

export function zeroDivisionError(message: string): PyException {
  return newError(zeroDivisionErrorType, message);
}

export function notImplementedError(message: string): PyException {
  return newError(notImplementedErrorType, message);
}
