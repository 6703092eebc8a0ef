// Signal handlers. They run when the program sleeps or waits, since nothing can interrupt running JavaScript.
import { builtin, call, newError, notImplementedError, type Value } from "../../core/index.ts";
import { keyboardInterruptType } from "../../exceptions/types.ts";
import { finishConsole } from "../console.ts";
import { systemCall } from "../files/os-error.ts";
import { nodeProcess, requireProcess } from "../node.ts";
import { waitHooks } from "../wait.ts";
import { ask, reportHandlers, send, takeReports } from "./helper.ts";

export const SIG_DFL = 0;
export const SIG_IGN = 1;
const SIGINT = 2;
const SIGPIPE = 13;

export const defaultIntHandler = builtin("default_int_handler", "signalnum, frame, /", () => {
  throw newError(keyboardInterruptType);
});

const handlers = new Map<number, Value>();

export const signalCount = { handled: 0 };

export function handlerOf(signal: number): Value {
  return handlers.get(signal) ?? (signal === SIGINT ? defaultIntHandler : signal === SIGPIPE ? SIG_IGN : SIG_DFL);
}

export function sendSignal(pid: number, signal: number): void {
  const handler = pid === (nodeProcess()?.pid ?? 1) && signal !== 0 ? handlerOf(signal) : SIG_DFL;
  if (handler === SIG_IGN) return;
  if (handler !== SIG_DFL) {
    signalCount.handled++;
    return void call(handler, signal, null);
  }
  finishConsole();
  systemCall(() => requireProcess("sending a signal").kill(pid, signal));
}

export function raiseSignal(signal: number): void {
  sendSignal(nodeProcess()?.pid ?? 1, signal);
}

function listen(): void {
  waitHooks.poll = takeReports;
  reportHandlers.signal = ({ signal }) => {
    send({ kind: "handled" });
    raiseSignal(signal);
  };
}

export function setHandler(signal: number, handler: Value): void {
  const previous = handlerOf(signal);
  handlers.set(signal, handler);
  if (signal === SIGINT) waitHooks.interrupt = () => raiseSignal(SIGINT);
  // Every wait hears Ctrl-C already, and a closed pipe is reported by the write.
  if (signal === SIGINT || signal === SIGPIPE || handler === previous || nodeProcess() === undefined) return;
  listen();
  const action = handler === SIG_DFL ? "default" : handler === SIG_IGN ? "ignore" : "report";
  if (ask({ kind: "watch", signal, action }).code !== undefined)
    throw notImplementedError("py2js cannot handle signals on this version of Node");
}

const SIGALRM = 14;
let alarm = { due: 0, interval: 0 };

/** What is left of the timer, and its interval, in seconds. */
export function readAlarm(): [delay: number, interval: number] {
  const { due, interval } = alarm;
  const left = due - performance.now() / 1000;
  return [left > 0 ? left : interval > 0 && due > 0 ? interval + (left % interval) : 0, interval];
}

export function setAlarm(delay: number, interval: number): void {
  if (delay === 0 && alarm.due === 0) return;
  listen();
  send({ kind: "alarm", signal: SIGALRM, delay: delay * 1000, interval: interval * 1000 });
  alarm = { due: delay && performance.now() / 1000 + delay, interval };
}
