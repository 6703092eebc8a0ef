// The native half of `signal`.
import {
  float,
  func,
  isCallable,
  linked,
  nativeModule,
  notImplementedError,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../core/index.ts";
import { osErrorType } from "../exceptions/types.ts";
import { osError } from "../host/files/os-error.ts";
import { findNodeModule } from "../host/node.ts";
import {
  defaultIntHandler,
  handlerOf,
  raiseSignal,
  readAlarm,
  setAlarm,
  setHandler,
  SIG_DFL,
  SIG_IGN,
  signalCount,
} from "../host/processes/signals.ts";
import { currentThread, MAIN_THREAD } from "../host/threads.ts";
import { wait } from "../host/wait.ts";
import { toDouble } from "../types/float/convert.ts";
import { setOf } from "../types/set/set.ts";
import { cInt } from "./_io/errors.ts";

const NSIG = 65;

const DESCRIPTIONS: Record<string, string | undefined> = {
  SIGHUP: "Hangup",
  SIGINT: "Interrupt",
  SIGQUIT: "Quit",
  SIGILL: "Illegal instruction",
  SIGTRAP: "Trace/breakpoint trap",
  SIGABRT: "Aborted",
  SIGBUS: "Bus error",
  SIGFPE: "Floating point exception",
  SIGKILL: "Killed",
  SIGUSR1: "User defined signal 1",
  SIGSEGV: "Segmentation fault",
  SIGUSR2: "User defined signal 2",
  SIGPIPE: "Broken pipe",
  SIGALRM: "Alarm clock",
  SIGTERM: "Terminated",
  SIGCHLD: "Child exited",
  SIGCONT: "Continued",
  SIGSTOP: "Stopped (signal)",
  SIGTSTP: "Stopped",
  SIGWINCH: "Window changed",
};

function signalNumbers(): Record<string, number> {
  return { ...(findNodeModule("os")?.constants.signals ?? { SIGINT: 2, SIGKILL: 9, SIGTERM: 15 }) };
}

function signalArgument(value: Value): number {
  const signal = cInt(value);
  if (signal < 1 || signal >= NSIG) throw valueError("signal number out of range");
  return signal;
}

function install(value: Value, handler: Value): Value {
  const signal = signalArgument(value);
  if (currentThread().ident !== MAIN_THREAD)
    throw valueError("signal only works in main thread of the main interpreter");
  if (handler !== SIG_DFL && handler !== SIG_IGN && !isCallable(handler))
    throw typeError("signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable object");
  if (signal === signalNumbers().SIGKILL || signal === signalNumbers().SIGSTOP) throw osError("EINVAL");
  const previous = handlerOf(signal);
  setHandler(signal, handler);
  return previous;
}

function readTimer(which: Value): Value {
  if (cInt(which) !== 0) throw notImplementedError("py2js supports only the timer signal.ITIMER_REAL");
  return tuple(readAlarm().map(float));
}

function describe(value: Value): string {
  const signal = signalArgument(value);
  const name = Object.entries(signalNumbers()).find(([, number]) => number === signal)?.[0];
  return DESCRIPTIONS[name!] ?? name ?? `Unknown signal ${signal}`;
}

export default nativeModule("_signal", () => [
  signalNumbers(),
  linked({
    NSIG,
    SIG_DFL,
    SIG_IGN,
    ITIMER_REAL: 0,
    ItimerError: osErrorType,
    default_int_handler: defaultIntHandler,
    signal: func("signalnum, handler, /", install),
    getsignal: func("signalnum, /", (signal: Value) => handlerOf(signalArgument(signal))),
    raise_signal: func("signalnum, /", (signal: Value) => raiseSignal(signalArgument(signal))),
    strsignal: func("signalnum, /", describe),
    valid_signals: func("", () => setOf(Object.values(signalNumbers()))),
    alarm: func("seconds, /", (seconds: Value) => {
      const [left] = readAlarm();
      setAlarm(cInt(seconds), 0);
      return left > 0 ? Math.max(1, Math.round(left)) : 0;
    }),
    getitimer: func("which, /", readTimer),
    setitimer: func("which, seconds, interval?, /", (which: Value, delay: Value, interval: Value = 0) => {
      const previous = readTimer(which);
      if (toDouble(delay) < 0 || toDouble(interval) < 0) throw osError("EINVAL");
      setAlarm(toDouble(delay), toDouble(interval));
      return previous;
    }),
    pause: func("", () => {
      for (const before = signalCount.handled; signalCount.handled === before;) wait(Infinity);
    }),
  }),
]);
