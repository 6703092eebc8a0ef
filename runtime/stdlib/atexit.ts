// The `atexit` module.
import {
  callWith,
  equals,
  func,
  isCallable,
  type Keywords,
  nativeModule,
  repr,
  typeError,
  type Value,
} from "../core/index.ts";
import { reportUnraisable } from "../exceptions/unraisable.ts";
import { onExit } from "../host/exit.ts";

let callbacks: { target: Value; args: Value[]; keywords: Keywords }[] = [];

function runCallbacks(): void {
  // One that is registered from here on never runs, as in CPython.
  for (const { target, args, keywords } of callbacks.toReversed()) {
    try {
      callWith(target, args, keywords);
    } catch (error) {
      reportUnraisable(error, `Exception ignored in atexit callback ${repr(target)}`);
    }
  }
  callbacks = [];
}

export default nativeModule("atexit", () => ({
  register: func("func, /, *args, **kwargs", (target: Value, args: Value[], keywords: Keywords) => {
    if (!isCallable(target)) throw typeError("the first argument must be callable");
    callbacks.push({ target, args, keywords });
    onExit("atexit", runCallbacks);
    return target;
  }),
  unregister: func("func, /", (target: Value) => {
    callbacks = callbacks.filter((callback) => !equals(callback.target, target));
  }),
  _run_exitfuncs: func("", runCallbacks),
  _clear: func("", () => void (callbacks = [])),
  _ncallbacks: func("", () => callbacks.length),
}));
