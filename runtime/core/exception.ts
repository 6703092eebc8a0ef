// The layout of exceptions and tracebacks. An exception is not a JavaScript Error: it captures no stack.
import type { PyDict } from "../types/dict/dict.ts";
import { baseExceptionSpec } from "../exceptions/base.ts";
import { tracebackSpec } from "../exceptions/traceback.ts";
import { builtinType } from "./builtin-type.ts";
import type { PyCode } from "./function.ts";
import type { PyType } from "./type.ts";
import { type PyArray, PyObject, type Value } from "./values.ts";

export class PyException extends PyObject {
  declare args: PyArray;
  declare traceback: PyTraceback | null;
  declare context: PyException | null;
  declare cause: PyException | null;
  declare suppressContext: boolean;
  /** Set by a re-raise, whose frame is in the traceback already. */
  declare reraised: boolean;
  /** The fields of particular exception types, such as `errno` or `value`, by their Python names. */
  declare fields: Record<string, Value | undefined> | undefined;

  constructor(args: PyArray) {
    super();
    this.args = args;
    this.traceback = this.context = this.cause = null;
    this.suppressContext = this.reraised = false;
    this.fields = undefined;
  }

  get cls(): PyType {
    return baseExceptionType;
  }
}

/** One frame that an exception passed through. `next` is nearer to where it was raised. */
export class PyTraceback extends PyObject {
  declare next: PyTraceback | null;
  declare readonly code: PyCode;
  declare readonly line: number;
  /** The frame object, made when Python code asks for it. */
  declare frame: Value | undefined;
  /** Only where the script asks about frames. */
  declare locals: (() => PyDict) | undefined;
  /** Only a traceback that Python code constructed has one. */
  declare lastInstruction: number | undefined;

  constructor(next: PyTraceback | null, code: PyCode, line: number) {
    super();
    this.next = next;
    this.code = code;
    this.line = line;
    this.frame = undefined;
  }

  get cls(): PyType {
    return tracebackType;
  }
}

// These stand beside their layouts, which must exist by the time that they are declared.
export const baseExceptionType: PyType = builtinType("BaseException", baseExceptionSpec, PyException);
export const tracebackType: PyType = builtinType("traceback", tracebackSpec, PyTraceback);
