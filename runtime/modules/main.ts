// The life of a program: its `__main__` module, an uncaught exception, and the exit status.
import { getattr, isError, type ModuleFactory, newModule, str, toException, writeOwn } from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { reportUncaught } from "../exceptions/display.ts";
import { keyboardInterruptType, systemExitType } from "../exceptions/types.ts";
import { isClosedPipe } from "../host/console.ts";
import { runExitHooks } from "../host/exit.ts";
import { nodeProcess } from "../host/node.ts";
import { writeStderr } from "../host/streams.ts";
import { runAwaitably } from "../interop/awaited-module.ts";
import { runTopLevel } from "../statements/top-level.ts";
import { runBody } from "./loading.ts";
import { setMainModule } from "./registry.ts";

/** What a shell reports for SIGINT and SIGPIPE. */
const INTERRUPTED = 130;
const PIPE_CLOSED = 141;

/** Reports what ended the program, and gives its exit status. */
function reportEnd(thrown: unknown): number {
  if (isClosedPipe(thrown)) return PIPE_CLOSED;
  const error = toException(thrown);
  if (!isError(error, systemExitType)) {
    reportUncaught(error);
    return isError(error, keyboardInterruptType) ? INTERRUPTED : 1;
  }
  const code = getattr(error, "code");
  if (code === null || typeof code === "boolean" || Number.isSafeInteger(code)) return Number(code) & 0xff;
  writeStderr(`${str(code)}\n`);
  return 1;
}

function end(status?: number): void {
  runExitHooks();
  // After a normal end, JavaScript may still have callbacks to make.
  if (status !== undefined) nodeProcess()?.exit(status);
}

/** @param onEnd For a host that goes on. A program that awaits JavaScript ends after this has returned. */
export function runMain(body: ModuleFactory, file?: string, onEnd?: () => void): void {
  const module = newModule("__main__");
  if (file !== undefined) writeOwn(module, "__file__", file);
  setMainModule(module);
  let status: number | undefined;
  try {
    if (isLinked(runTopLevel)) {
      const rest = runAwaitably(body, module);
      if (rest)
        return void rest
          .then(() => undefined, reportEnd)
          .then(end)
          .then(onEnd);
    } else runBody(body, module);
  } catch (thrown) {
    status = reportEnd(thrown);
  }
  end(status);
  onEnd?.();
}
