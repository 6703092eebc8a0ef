// The process's standard output and error.
//
// One system call for each `print` is too slow for a million of them, and a timer cannot flush a buffer while Python
// code runs. So output goes out at once while it comes slowly, and is gathered only during a burst.
import { newError, type PyException } from "../core/index.ts";
import { brokenPipeErrorType, exceptionType } from "../exceptions/types.ts";
import { errorCode, findNodeModule, nodeProcess } from "./node.ts";
import { isLinked } from "../core/linking.ts";
import { catchesExceptions } from "../modules/left-out.ts";

export type ConsoleStream = 1 | 2;

/** An embedder may set `write` to take all output, and `read` to supply input, which ends with an empty string. */
export const consoleHooks: { write?: (stream: ConsoleStream, text: string) => void; read?: () => string } = {};

/** By descriptor: where text goes after `os.dup2` or `os.close`. */
export const consoleRedirects: (((data: Uint8Array) => void) | undefined)[] = [];

const BURST_WRITES = 1000;
const WRITES_PER_MILLISECOND = 2;
const BUFFER_LIMIT = 16384;

let pending = "";
let credit = BURST_WRITES;
let lastWrite = 0;
let flushIsQueued = false;
let isTerminal: boolean | undefined;
let closedPipe: PyException | undefined;
const unfinishedLines = ["", "", ""];

/** Whether this is the error of writing to a standard stream that nobody reads any more. It needs no traceback. */
export function isClosedPipe(error: unknown): boolean {
  return error !== undefined && error === closedPipe;
}

/** A browser's console takes whole lines. */
function log(stream: ConsoleStream, text: string): void {
  const lines = (unfinishedLines[stream] + text).split("\n");
  unfinishedLines[stream] = lines.pop()!;
  for (const line of lines) console[stream === 1 ? "log" : "error"](line);
}

/** A program that catches nothing cannot tell which exception ends it. */
function brokenPipe(): PyException {
  return isLinked(catchesExceptions) ? newError(brokenPipeErrorType, 32, "Broken pipe") : newError(exceptionType);
}

/** Writes past the buffer. */
export function emit(stream: ConsoleStream, data: string | Uint8Array): void {
  const fs = findNodeModule("fs");
  if (consoleHooks.write || !fs) {
    return (consoleHooks.write ?? log)(stream, typeof data === "string" ? data : new TextDecoder().decode(data));
  }
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(stream, bytes, done);
    } catch (error) {
      if (errorCode(error) === "EPIPE") throw (closedPipe = brokenPipe());
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function flushConsole(): void {
  const text = pending;
  pending = "";
  if (text !== "") emit(1, text);
}

/** For when no Python code is there to hear of a closed pipe. */
export function finishConsole(): void {
  flushIsQueued = false;
  try {
    flushConsole();
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
  for (const stream of [1, 2] as const) if (unfinishedLines[stream]) log(stream, "\n");
}

/** Whether output may wait, which it may not when a person is watching. It then goes out when the host has control. */
function mayGather(): boolean {
  if (isTerminal === undefined) {
    isTerminal = findNodeModule("tty")?.isatty(1) ?? false;
    nodeProcess()?.on("exit", finishConsole);
  }
  if (!flushIsQueued) queueMicrotask(finishConsole);
  flushIsQueued = true;
  return !isTerminal;
}

export function writeConsole(stream: ConsoleStream, text: string): void {
  const redirect = consoleRedirects[stream];
  if (redirect !== undefined) return redirect(new TextEncoder().encode(text));
  if (stream === 2) {
    try {
      flushConsole();
    } finally {
      emit(2, text);
    }
    return;
  }
  pending += text;
  const now = Date.now();
  if (now !== lastWrite) credit = Math.min(BURST_WRITES, credit + Math.abs(now - lastWrite) * WRITES_PER_MILLISECOND);
  lastWrite = now;
  if (credit > 0) credit--;
  else if (pending.length < BUFFER_LIMIT && mayGather()) return;
  flushConsole();
}
