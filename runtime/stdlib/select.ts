// The `select` module, over our own descriptors. Only a pipe from `os.pipe` is ever not ready.
import { func, nativeModule, notImplementedError, toArray, tuple, type Value, valueError } from "../core/index.ts";
import { osErrorType } from "../exceptions/types.ts";
import { fileAt } from "../host/files/descriptors.ts";
import { blockUntil } from "../host/threads.ts";
import { secondsArgument } from "./_thread/locks.ts";
import { descriptorArgument } from "./posix/arguments.ts";

const REGULAR_FILE = 0o100000n;

function readiness(item: Value): () => boolean {
  const file = fileAt(descriptorArgument(item));
  if (file.isReady) return () => file.isReady!();
  if ((file.status().mode & 0o170000n) === REGULAR_FILE) return () => true;
  throw notImplementedError("py2js cannot select on a terminal or an inherited pipe: Node.js has no way to ask");
}

function select(readers: Value, writers: Value, others: Value, timeout: Value = null): Value {
  const seconds = timeout === null ? Infinity : secondsArgument(timeout);
  if (seconds < 0) throw valueError("timeout must be non-negative");
  const [readable, writable] = [toArray(readers), toArray(writers)];
  const tests = readable.map(readiness);
  for (const item of [...writable, ...toArray(others)]) fileAt(descriptorArgument(item));
  blockUntil(() => tests.some((test) => test()), writable.length > 0 ? 0 : seconds * 1000, "a pipe");
  return tuple([readable.filter((_, at) => tests[at]()), writable, []]);
}

export default nativeModule("select", () => ({
  error: osErrorType,
  // A pipe takes any amount at once.
  PIPE_BUF: 65536,
  select: func("rlist, wlist, xlist, timeout?, /", select),
}));
