// Exceptions that have nowhere to go, such as one from a finalizer.
import {
  builtinType,
  call,
  getter,
  type PyException,
  type PyType,
  repr,
  str,
  toException,
  typeError,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { writeStderr } from "../host/streams.ts";
import { readSys } from "../modules/registry.ts";
import { formatTraceback, safely, titleOf } from "./display.ts";

class UnraisableHookArgs extends PyObject {
  declare readonly error: PyException;
  declare readonly message: string | null;
  declare readonly object: Value;

  constructor(error: PyException, message: string | null, object: Value) {
    super();
    this.error = error;
    this.message = message;
    this.object = object;
  }

  get cls(): PyType {
    return unraisableHookArgsType;
  }
}

const unraisableHookArgsType: PyType = builtinType(
  "UnraisableHookArgs",
  () => ({
    final: true,
    members: {
      exc_type: getter((self: UnraisableHookArgs) => self.error.cls),
      exc_value: getter((self: UnraisableHookArgs) => self.error),
      exc_traceback: getter((self: UnraisableHookArgs) => self.error.traceback),
      err_msg: getter((self: UnraisableHookArgs) => self.message),
      object: getter((self: UnraisableHookArgs) => self.object),
    },
  }),
  UnraisableHookArgs,
);

/** The standard `sys.unraisablehook`. */
export function printUnraisable(args: Value): void {
  if (!(args instanceof UnraisableHookArgs))
    throw typeError("sys.unraisablehook argument type must be UnraisableHookArgs");
  const { error, message, object } = args;
  const subject = object === null ? "" : ` ${safely(() => repr(object), "object repr()")}`;
  const frames = formatTraceback(error.traceback);
  const text = safely(() => str(error), "exception str()");
  writeStderr(
    `${message ?? "Exception ignored in"}:${subject}\n${frames && "Traceback (most recent call last):\n"}${frames}${titleOf(error)}: ${text}\n`,
  );
}

/** `where` is a whole message ("Exception ignored while ..."), or the object in which it happened. */
export function reportUnraisable(thrown: unknown, where: Value): void {
  const isMessage = typeof where === "string";
  const args = new UnraisableHookArgs(toException(thrown), isMessage ? where : null, isMessage ? null : where);
  const hook = readSys("unraisablehook") ?? null;
  if (hook === null) return printUnraisable(args);
  try {
    call(hook, args);
  } catch (failure) {
    printUnraisable(new UnraisableHookArgs(toException(failure), "Exception ignored in sys.unraisablehook", hook));
  }
}
