// How a thread's uncaught exception is shown. Without this, `threading` imports all of `traceback`.
import {
  callMethod,
  findattr,
  getattr,
  type PyArray,
  PyException,
  type PyType,
  str,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { formatException } from "../../exceptions/display.ts";
import { systemExitType } from "../../exceptions/types.ts";
import { standardStream, writeStderr, writeTo } from "../../host/streams.ts";
import { currentThread } from "../../host/threads.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";

export const exceptHookArgsType: PyType = structSequenceType("_thread._ExceptHookArgs", [
  "exc_type",
  "exc_value",
  "exc_traceback",
  "thread",
]);

export function exceptHook(args: Value): void {
  if (typeOf(args) !== exceptHookArgsType) throw typeError("_thread.excepthook argument type must be ExceptHookArgs");
  const [type, error, , thread] = args as PyArray;
  if (type === systemExitType) return;
  let file = standardStream("stderr");
  if (file === null && thread !== null) file = getattr(thread, "_stderr");
  if (file === null) return;
  const name = (thread === null ? undefined : findattr(thread, "name")) ?? currentThread().ident;
  const report = error instanceof PyException ? formatException(error) : "NoneType: None\n";
  const text = `Exception in thread ${str(name)}:\n${report}`;
  if (file === undefined) return writeStderr(text);
  writeTo(file, text);
  callMethod(file, "flush");
}
