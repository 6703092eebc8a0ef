// The builtin `input`.
import { callMethod, findattr, newError, runtimeError, str, strValue, typeError, type Value } from "../core/index.ts";
import { eofErrorType } from "../exceptions/types.ts";
import { originalStream } from "../stdlib/_io/open.ts";
import { standardStream, type StreamName, system, writeTo } from "./streams.ts";

function requiredStream(name: StreamName): Value {
  const stream = standardStream(name);
  if (stream === null) throw runtimeError(`lost sys.${name}`);
  return stream ?? originalStream(name);
}

export function readInput(prompt?: Value): Value {
  const stdin = requiredStream("stdin");
  const stdout = requiredStream("stdout");
  requiredStream("stderr");
  if (prompt !== undefined) writeTo(stdout, str(prompt));
  // The console flushes itself before it waits for input.
  if (stdout !== system.stdout && findattr(stdout, "flush")) callMethod(stdout, "flush");
  const line = strValue(callMethod(stdin, "readline"));
  if (line === undefined) throw typeError("object.readline() returned non-string");
  if (line === "") throw newError(eofErrorType, "EOF when reading a line");
  return line.endsWith("\n") ? line.slice(0, -1) : line;
}
