import { builtinType, newError, type PyException, type PyType } from "../../core/index.ts";
import { exceptionType, valueErrorType } from "../../exceptions/types.ts";

export const errorType: PyType = builtinType("binascii.Error", () => ({ bases: [valueErrorType] }));
export const incompleteType: PyType = builtinType("binascii.Incomplete", () => ({ bases: [exceptionType] }));

export function conversionError(message: string): PyException {
  return newError(errorType, message);
}
