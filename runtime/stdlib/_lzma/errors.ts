import { builtinType, newError, type PyException, type PyType } from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";

export const lzmaErrorType: PyType = builtinType("_lzma.LZMAError", () => ({ bases: [exceptionType], heap: true }));

export function lzmaError(message: string): PyException {
  return newError(lzmaErrorType, message);
}

export function checkData(isRight: boolean): void {
  if (!isRight) throw lzmaError("Corrupt input data");
}

export function checkOptions(isRight: boolean): void {
  if (!isRight) throw lzmaError("Invalid or unsupported options");
}

export function checkFormat(isRight: boolean): void {
  if (!isRight) throw lzmaError("Input format not supported by decoder");
}
