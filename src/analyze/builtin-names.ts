// The names that runtime/builtins/index.ts exports. A test holds the two lists equal.

const FUNCTIONS_AND_TYPES = `Ellipsis NotImplemented __build_class__ __import__ abs aiter all anext any ascii bin bool
  breakpoint bytearray bytes callable chr classmethod compile complex copyright credits delattr dict dir divmod
  enumerate eval exec exit filter float format frozenset getattr globals hasattr hash help hex id input int isinstance
  issubclass iter len license list locals map max memoryview min next object oct open ord pow print property quit range
  repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`;

const EXCEPTIONS = `BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt
  StopAsyncIteration StopIteration SystemExit Warning`;

const ERRORS = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess ConnectionAborted Connection
  ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound FloatingPoint IO Import Indentation Index
  Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission
  ProcessLookup PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal
  UnicodeDecode UnicodeEncode Unicode UnicodeTranslate Value ZeroDivision`;

const WARNINGS = "Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax Unicode User";

function words(text: string, suffix = ""): string[] {
  return text.split(/\s+/).map((word) => word + suffix);
}

export const BUILTIN_NAMES: ReadonlySet<string> = new Set([
  ...words(FUNCTIONS_AND_TYPES),
  ...words(EXCEPTIONS),
  ...words(ERRORS, "Error"),
  ...words(WARNINGS, "Warning"),
]);
