// The native half of `threading`. How threads share the one real thread is in host/threads.ts.
import {
  computed,
  float,
  func,
  isCallable,
  isTuple,
  linked,
  nativeModule,
  newError,
  str,
  toSize,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { runtimeErrorType, systemExitType } from "../../exceptions/types.ts";
import { currentThread, interruptMain, MAIN_THREAD, runningThreadCount } from "../../host/threads.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { exceptHook, exceptHookArgsType } from "./excepthook.ts";
import { localType } from "./local.ts";
import { lockType, reentrantLockType, TIMEOUT_MAX } from "./locks.ts";
import { finishThreads, startJoinableThread, startThread, ThreadHandle, threadHandleType } from "./starting.ts";

function startNewThread(target: Value, args: Value, keywords: Value = new PyDict()): number {
  if (!isCallable(target)) throw typeError("first arg must be callable");
  if (!isTuple(args)) throw typeError("2nd arg must be a tuple");
  if (!(keywords instanceof PyDict)) throw typeError("optional 3rd arg must be a dictionary");
  return startThread(target, args, new Map([...keywords.entries()].map(([name, value]) => [str(name), value])), true)
    .ident;
}

/** Gives the current thread the `threading.local` values of one that has ended, and gives a token for its own. */
function continueAs(token: Value): Value {
  return (currentThread().storage = (token as PyDict | null) ?? new PyDict());
}

let stackSize = 0;

function setStackSize(value: Value = 0): number {
  const [before, size] = [stackSize, toSize(value)];
  if (size < 0) throw valueError("size must be 0 or a positive value");
  if (size > 0 && size < 32768) throw valueError(`size not valid: ${size} bytes`);
  stackSize = size;
  return before;
}

export default nativeModule("_thread", () =>
  linked({
    error: runtimeErrorType,
    TIMEOUT_MAX: computed(() => float(TIMEOUT_MAX)),
    LockType: lockType,
    lock: lockType,
    RLock: reentrantLockType,
    _local: localType,
    _ExceptHookArgs: exceptHookArgsType,
    _excepthook: func("args, /", exceptHook),
    _ThreadHandle: threadHandleType,
    allocate_lock: func("", () => lockType()),
    allocate: func("", () => lockType()),
    start_new_thread: func("function, args, kwargs?, /", startNewThread),
    start_new: func("function, args, kwargs?, /", startNewThread),
    start_joinable_thread: func("function, handle?, daemon?", startJoinableThread),
    get_ident: func("", () => currentThread().ident),
    get_native_id: func("", () => currentThread().ident),
    stack_size: func("size?, /", setStackSize),
    daemon_threads_allowed: func("", () => true),
    exit: func("", () => {
      throw newError(systemExitType);
    }),
    interrupt_main: func("", () => interruptMain()),
    _continue_as: func("token, /", continueAs),
    _count: func("", runningThreadCount),
    _get_main_thread_ident: func("", () => MAIN_THREAD),
    _is_main_interpreter: func("", () => true),
    _make_thread_handle: func("ident, /", (ident: Value) =>
      Object.assign(new ThreadHandle(), { ident: toSize(ident) }),
    ),
    _shutdown: func("", finishThreads),
  }),
);
