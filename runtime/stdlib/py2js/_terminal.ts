// The terminal side of the REPL: line editing, history and completion, on Node's readline.
import { callMethod, func, isError, nativeModule, type Value } from "../../core/index.ts";
import { keyboardInterruptType } from "../../exceptions/types.ts";
import { flushConsole } from "../../host/console.ts";
import { nodeModule, requireProcess } from "../../host/node.ts";
import { writeStderr } from "../../host/streams.ts";
import { interruptibly } from "../../host/wait.ts";
import { runMain } from "../../modules/main.ts";

const HISTORY_SIZE = 1000;
const FEATURE = "the REPL";

/** Newest first, as readline keeps it. History is a convenience, so a file that cannot be used is no error. */
function readHistory(file: string): string[] {
  try {
    return nodeModule("fs", FEATURE)
      .readFileSync(file, "utf8")
      .split("\n")
      .filter(Boolean)
      .slice(-HISTORY_SIZE)
      .reverse();
  } catch {
    return [];
  }
}

function remember(file: string, line: string): void {
  try {
    if (line.trim() !== "") nodeModule("fs", FEATURE).appendFileSync(file, `${line}\n`, { mode: 0o600 });
  } catch {
    // See `readHistory`.
  }
}

function complete(session: Value, line: string): [string[], string] {
  const word = /[\p{XID_Continue}.]*$/u.exec(line)![0];
  if (word === "") return [line.trim() === "" ? ["    "] : [], word];
  return [callMethod(session, "complete", word) as string[], word];
}

function evaluate(session: Value, line: string): void {
  try {
    interruptibly(() => callMethod(session, "push", line));
  } catch (error) {
    if (isError(error, keyboardInterruptType)) return writeStderr("\nKeyboardInterrupt\n");
    // This is a SystemExit, which ends the session as it would end a program.
    runMain(() => {
      throw error;
    });
  }
}

/** Returns at once: the session goes on in Node's event loop. */
function interact(session: Value, historyFile: string): void {
  const host = requireProcess(FEATURE);
  const { stdin, stdout } = host;
  const terminal = host.getBuiltinModule("node:readline").createInterface({
    input: stdin,
    output: stdout,
    history: readHistory(historyFile),
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(session, line),
  });
  const prompt = (): void => {
    flushConsole();
    terminal.setPrompt(callMethod(session, "prompt") as string);
    terminal.prompt();
  };
  terminal.on("line", (line) => {
    remember(historyFile, line);
    // While a statement runs, Ctrl-C must be a signal again, and `input` must get whole lines.
    const wasRaw = stdin.isTTY && stdin.isRaw;
    if (wasRaw) stdin.setRawMode(false);
    evaluate(session, line);
    if (wasRaw) stdin.setRawMode(true);
    prompt();
  });
  terminal.on("SIGINT", () => {
    callMethod(session, "cancel");
    stdout.write("\nKeyboardInterrupt\n");
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    prompt();
  });
  terminal.on("close", () => {
    stdout.write("\n");
    evaluate(session, "");
  });
  prompt();
}

export default nativeModule("py2js._terminal", () => ({ interact: func("session, history, /", interact) }));
