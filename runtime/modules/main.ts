// The life of a program: its `__main__` module, an uncaught exception, and the exit status.
import { getattr, isError, type ModuleFactory, newModule, str, toException, writeOwn } from "../core/index.ts";
import { printException } from "../exceptions/display.ts";
import { keyboardInterruptType, systemExitType } from "../exceptions/types.ts";
import { runExitHooks } from "../host/exit.ts";
import { writeStderr } from "../host/streams.ts";
import { setMainModule } from "./registry.ts";

const INTERRUPTED = 130;

/** Reports what ended the program, and gives its exit status. */
function reportEnd(thrown: unknown): number {
  const error = toException(thrown);
  if (!isError(error, systemExitType)) {
    printException(error);
    return isError(error, keyboardInterruptType) ? INTERRUPTED : 1;
  }
  const code = getattr(error, "code");
  if (code === null || typeof code === "boolean" || Number.isSafeInteger(code)) return Number(code) & 0xff;
  writeStderr(`${str(code)}\n`);
  return 1;
}

export function runMain(body: ModuleFactory, file?: string): void {
  const module = newModule("__main__");
  if (file !== undefined) writeOwn(module, "__file__", file);
  setMainModule(module);
  let status: number | undefined;
  try {
    body(module);
  } catch (thrown) {
    status = reportEnd(thrown);
  }
  runExitHooks();
  // After a normal end, JavaScript may still have callbacks to make.
  if (status !== undefined && typeof process === "object") process.exit(status);
}
