import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@jest/globals";
import { bin, limits, project } from "../support/cli.ts";

// Makes the pipes pass for a terminal, which is all that line editing asks.
const AS_TERMINAL = `require("node:tty").isatty = () => true; process.stdout.isTTY = true;`;
const UP = "\x1b[A";

test("the REPL has blocks, top-level await, tracebacks, completion and history", async () => {
  const folder = project({ "terminal.cjs": AS_TERMINAL, history: "'from ' + 'before'\n" });
  const options = limits({ PY2JS_HISTORY: join(folder, "history"), TERM: "xterm" });
  const child = spawn(process.execPath, ["-r", join(folder, "terminal.cjs"), bin], options);
  const closed = once(child, "close");
  let screen = "";
  let changed = (): void => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      screen += stripVTControlCharacters(String(chunk));
      changed();
    });
  }
  async function type(keys: string, answer: string): Promise<void> {
    screen = "";
    child.stdin.write(keys);
    const shown = new Promise<void>((resolve) => (changed = () => screen.includes(answer) && resolve()));
    await Promise.race([shown, closed]);
    expect(screen).toContain(answer);
  }

  await type("", ">>> ");
  await type(`${UP}\r`, "'from before'");
  await type("def twice(n):\r", "... ");
  await type("    return 2 * n\r\rtwice(21)\r", "42");
  await type("import asyncio\rawait asyncio.sleep(0, _ + 1)\r", "43");
  await type("twice(None)\r", "TypeError: unsupported operand type(s) for *: 'int' and 'NoneType'");
  await type("if True:\r\x03", "KeyboardInterrupt");
  await type("twi", "twi");
  await type("\t", "ce(");
  await type("50)\r", "100");
  child.stdin.write("exit(3)\r");
  expect(await closed).toEqual([3, null]);
  expect(readFileSync(join(folder, "history"), "utf8")).toMatch(/\ntwice\(50\)\nexit\(3\)\n$/);
});
