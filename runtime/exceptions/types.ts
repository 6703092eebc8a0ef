// The hierarchy of builtin exceptions and warnings.
import { builtinType } from "../core/builtin-type.ts";
import type { PyType } from "../core/type.ts";
import { baseExceptionType } from "../core/exception.ts";
import { plainException } from "./base.ts";
import { groupMembers } from "./group.ts";
import { osErrorMembers } from "./os-error.ts";
import {
  attributeErrorMembers,
  importErrorMembers,
  keyErrorMembers,
  nameErrorMembers,
  newStopIteration,
  stopIterationMembers,
  systemExitMembers,
} from "./simple-fields.ts";
import { syntaxErrorMembers } from "./syntax-error.ts";
import { decodeErrorMembers, encodeErrorMembers, translateErrorMembers } from "./unicode-errors.ts";

export { baseExceptionType };
export const exceptionType: PyType = builtinType("Exception", () => plainException(exceptionType, baseExceptionType));
export const generatorExitType: PyType = builtinType("GeneratorExit", () =>
  plainException(generatorExitType, baseExceptionType),
);
export const keyboardInterruptType: PyType = builtinType("KeyboardInterrupt", () =>
  plainException(keyboardInterruptType, baseExceptionType),
);
export const systemExitType: PyType = builtinType("SystemExit", () => ({
  bases: [baseExceptionType],
  members: systemExitMembers(),
}));
export const baseExceptionGroupType: PyType = builtinType("BaseExceptionGroup", () => ({
  bases: [baseExceptionType],
  members: groupMembers(),
}));
export const exceptionGroupType: PyType = builtinType("ExceptionGroup", () => ({
  bases: [baseExceptionGroupType, exceptionType],
  weakrefable: true,
}));
export const arithmeticErrorType: PyType = builtinType("ArithmeticError", () =>
  plainException(arithmeticErrorType, exceptionType),
);
export const floatingPointErrorType: PyType = builtinType("FloatingPointError", () =>
  plainException(floatingPointErrorType, arithmeticErrorType),
);
export const overflowErrorType: PyType = builtinType("OverflowError", () =>
  plainException(overflowErrorType, arithmeticErrorType),
);
export const zeroDivisionErrorType: PyType = builtinType("ZeroDivisionError", () =>
  plainException(zeroDivisionErrorType, arithmeticErrorType),
);
export const assertionErrorType: PyType = builtinType("AssertionError", () =>
  plainException(assertionErrorType, exceptionType),
);
export const attributeErrorType: PyType = builtinType("AttributeError", () =>
  plainException(attributeErrorType, exceptionType, attributeErrorMembers()),
);
export const bufferErrorType: PyType = builtinType("BufferError", () => plainException(bufferErrorType, exceptionType));
export const eofErrorType: PyType = builtinType("EOFError", () => plainException(eofErrorType, exceptionType));
export const importErrorType: PyType = builtinType("ImportError", () => ({
  bases: [exceptionType],
  members: importErrorMembers(),
}));
export const moduleNotFoundErrorType: PyType = builtinType("ModuleNotFoundError", () => ({ bases: [importErrorType] }));
export const lookupErrorType: PyType = builtinType("LookupError", () => plainException(lookupErrorType, exceptionType));
export const indexErrorType: PyType = builtinType("IndexError", () => plainException(indexErrorType, lookupErrorType));
export const keyErrorType: PyType = builtinType("KeyError", () =>
  plainException(keyErrorType, lookupErrorType, keyErrorMembers()),
);
export const memoryErrorType: PyType = builtinType("MemoryError", () => plainException(memoryErrorType, exceptionType));
export const nameErrorType: PyType = builtinType("NameError", () =>
  plainException(nameErrorType, exceptionType, nameErrorMembers()),
);
export const unboundLocalErrorType: PyType = builtinType("UnboundLocalError", () =>
  plainException(unboundLocalErrorType, nameErrorType),
);
export const osErrorType: PyType = builtinType("OSError", () => ({
  bases: [exceptionType],
  members: osErrorMembers(),
}));
export const blockingIOErrorType: PyType = builtinType("BlockingIOError", () => ({ bases: [osErrorType] }));
export const childProcessErrorType: PyType = builtinType("ChildProcessError", () => ({ bases: [osErrorType] }));
export const connectionErrorType: PyType = builtinType("ConnectionError", () => ({ bases: [osErrorType] }));
export const brokenPipeErrorType: PyType = builtinType("BrokenPipeError", () => ({ bases: [connectionErrorType] }));
export const connectionAbortedErrorType: PyType = builtinType("ConnectionAbortedError", () => ({
  bases: [connectionErrorType],
}));
export const connectionRefusedErrorType: PyType = builtinType("ConnectionRefusedError", () => ({
  bases: [connectionErrorType],
}));
export const connectionResetErrorType: PyType = builtinType("ConnectionResetError", () => ({
  bases: [connectionErrorType],
}));
export const fileExistsErrorType: PyType = builtinType("FileExistsError", () => ({ bases: [osErrorType] }));
export const fileNotFoundErrorType: PyType = builtinType("FileNotFoundError", () => ({ bases: [osErrorType] }));
export const interruptedErrorType: PyType = builtinType("InterruptedError", () => ({ bases: [osErrorType] }));
export const isADirectoryErrorType: PyType = builtinType("IsADirectoryError", () => ({ bases: [osErrorType] }));
export const notADirectoryErrorType: PyType = builtinType("NotADirectoryError", () => ({ bases: [osErrorType] }));
export const permissionErrorType: PyType = builtinType("PermissionError", () => ({ bases: [osErrorType] }));
export const processLookupErrorType: PyType = builtinType("ProcessLookupError", () => ({ bases: [osErrorType] }));
export const timeoutErrorType: PyType = builtinType("TimeoutError", () => ({ bases: [osErrorType] }));
export const referenceErrorType: PyType = builtinType("ReferenceError", () =>
  plainException(referenceErrorType, exceptionType),
);
export const runtimeErrorType: PyType = builtinType("RuntimeError", () =>
  plainException(runtimeErrorType, exceptionType),
);
export const notImplementedErrorType: PyType = builtinType("NotImplementedError", () =>
  plainException(notImplementedErrorType, runtimeErrorType),
);
export const pythonFinalizationErrorType: PyType = builtinType("PythonFinalizationError", () =>
  plainException(pythonFinalizationErrorType, runtimeErrorType),
);
export const recursionErrorType: PyType = builtinType("RecursionError", () =>
  plainException(recursionErrorType, runtimeErrorType),
);
export const stopAsyncIterationType: PyType = builtinType("StopAsyncIteration", () =>
  plainException(stopAsyncIterationType, exceptionType),
);
export const stopIterationType: PyType = builtinType("StopIteration", () => ({
  bases: [exceptionType],
  members: stopIterationMembers(),
  construct: newStopIteration,
}));
export const syntaxErrorType: PyType = builtinType("SyntaxError", () => ({
  bases: [exceptionType],
  members: syntaxErrorMembers(),
}));
export const indentationErrorType: PyType = builtinType("IndentationError", () => ({ bases: [syntaxErrorType] }));
export const tabErrorType: PyType = builtinType("TabError", () => ({ bases: [indentationErrorType] }));
export const systemErrorType: PyType = builtinType("SystemError", () => plainException(systemErrorType, exceptionType));
export const typeErrorType: PyType = builtinType("TypeError", () => plainException(typeErrorType, exceptionType));
export const valueErrorType: PyType = builtinType("ValueError", () => plainException(valueErrorType, exceptionType));
export const unicodeErrorType: PyType = builtinType("UnicodeError", () =>
  plainException(unicodeErrorType, valueErrorType),
);
export const unicodeDecodeErrorType: PyType = builtinType("UnicodeDecodeError", () => ({
  bases: [unicodeErrorType],
  members: decodeErrorMembers(),
}));
export const unicodeEncodeErrorType: PyType = builtinType("UnicodeEncodeError", () => ({
  bases: [unicodeErrorType],
  members: encodeErrorMembers(),
}));
export const unicodeTranslateErrorType: PyType = builtinType("UnicodeTranslateError", () => ({
  bases: [unicodeErrorType],
  members: translateErrorMembers(),
}));
export const warningType: PyType = builtinType("Warning", () => plainException(warningType, exceptionType));
export const bytesWarningType: PyType = builtinType("BytesWarning", () =>
  plainException(bytesWarningType, warningType),
);
export const deprecationWarningType: PyType = builtinType("DeprecationWarning", () =>
  plainException(deprecationWarningType, warningType),
);
export const encodingWarningType: PyType = builtinType("EncodingWarning", () =>
  plainException(encodingWarningType, warningType),
);
export const futureWarningType: PyType = builtinType("FutureWarning", () =>
  plainException(futureWarningType, warningType),
);
export const importWarningType: PyType = builtinType("ImportWarning", () =>
  plainException(importWarningType, warningType),
);
export const pendingDeprecationWarningType: PyType = builtinType("PendingDeprecationWarning", () =>
  plainException(pendingDeprecationWarningType, warningType),
);
export const resourceWarningType: PyType = builtinType("ResourceWarning", () =>
  plainException(resourceWarningType, warningType),
);
export const runtimeWarningType: PyType = builtinType("RuntimeWarning", () =>
  plainException(runtimeWarningType, warningType),
);
export const syntaxWarningType: PyType = builtinType("SyntaxWarning", () =>
  plainException(syntaxWarningType, warningType),
);
export const unicodeWarningType: PyType = builtinType("UnicodeWarning", () =>
  plainException(unicodeWarningType, warningType),
);
export const userWarningType: PyType = builtinType("UserWarning", () => plainException(userWarningType, warningType));
export const incompleteInputErrorType: PyType = builtinType("_IncompleteInputError", () => ({
  bases: [syntaxErrorType],
}));
