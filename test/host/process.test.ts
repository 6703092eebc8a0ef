// What can be seen only from outside the process: when output appears, signals, and what is on disk at the end.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { bin, limits, node, project, py2js, root } from "../support/cli.ts";

/** Sends the signal this long after the program has printed "ready". */
async function signalled(code: string, signal: NodeJS.Signals, delay = 0) {
  const child = spawn(process.execPath, [bin, "run", "-c", code], limits());
  let stdout = "";
  child.stdout.on("data", (data) => {
    stdout += data;
    if (stdout.endsWith("ready\n")) setTimeout(() => child.kill(signal), delay);
  });
  await once(child, "close");
  return { stdout, status: child.exitCode ?? child.signalCode };
}

/** Ctrl-C ends a program that has yet to reach its wait, and nothing shows when it has. So it is then given longer. */
async function interruptedInWait(code: string, delay = 200) {
  const outcome = await signalled(code, "SIGINT", delay);
  return outcome.status === "SIGINT" && delay < 10_000 ? interruptedInWait(code, delay * 4) : outcome;
}

test("output appears before a busy loop ends, and Ctrl-C ends the loop", async () => {
  expect(await signalled("print('ready')\nwhile True: pass", "SIGINT")).toEqual({
    stdout: "ready\n",
    status: "SIGINT",
  });
});

test.each(["time.sleep(90)", "input()"])(
  "the end of a burst appears before %s, which Ctrl-C interrupts",
  async (wait) => {
    const code = `import time\nfor n in range(5000): print(n)\nprint('ready')\ntry: ${wait}\nexcept KeyboardInterrupt: print('caught')`;
    const { stdout, status } = await interruptedInWait(code);
    expect([stdout.slice(-18), status]).toEqual(["4999\nready\ncaught\n", 0]);
  },
);

test("a handler of SIGTERM runs during a sleep", async () => {
  const code = "import signal, sys, time\nsignal.signal(15, lambda *_: sys.exit(7))\nprint('ready')\ntime.sleep(90)";
  expect((await signalled(code, "SIGTERM")).status).toBe(7);
});

test("what a signal handler raises ends an asyncio.run that the host drives", async () => {
  const code = `import asyncio, js, signal, sys
async def main():
    signal.signal(15, lambda *_: sys.exit(7))
    await js.Promise.resolve(None)
    print("ready")
    try: await asyncio.sleep(200)
    finally: print("cleaned up")
asyncio.run(main())`;
  expect(await signalled(code, "SIGTERM")).toEqual({ stdout: "ready\ncleaned up\n", status: 7 });
});

test("no news of a child is lost when the thread stalls before a wait", async () => {
  const code = `import asyncio
async def main():
    for _ in range(12):
        child = await asyncio.create_subprocess_exec("cat", stdin=-1, stdout=-1)
        child.stdin.write(b"a\\n")
        print((await child.stdout.readline()).decode().strip(), end="")
        await child.communicate()
(lambda: asyncio.run(main()))()`;
  const outcome = await py2js(["run", "-c", code], {
    cwd: join(root, "test/host"),
    env: { NODE_OPTIONS: "--require ./stalls.cjs" },
  });
  expect(outcome).toEqual({ stdout: "a".repeat(12), stderr: "", status: 0 });
});

test("files that are never closed lose nothing, even after an uncaught exception", async () => {
  const cwd = project();
  const code = "import gzip\nopen('a', 'w').write('text')\ngzip.open('b', 'wt').write('packed')\n1 / 0";
  expect((await py2js(["run", "-c", code], { cwd })).status).toBe(1);
  expect(readFileSync(join(cwd, "a"), "utf8")).toBe("text");
  expect(gunzipSync(readFileSync(join(cwd, "b"))).toString()).toBe("packed");
});

test("files, the working directory and processes work on a worker thread", async () => {
  const cwd = project({ "inner/a": "text" });
  const code = "import os\nos.chdir('inner')\nprint(open('a').read(), input())\nos.system('cat a')";
  const outcome = await py2js(["run", "--stack-size", "8", "-c", code], { cwd, input: "line\n" });
  expect(outcome).toEqual({ stdout: "text line\ntext", stderr: "", status: 0 });
});

test("without Node, a bundle prints, keeps time, and says what it lacks", async () => {
  const cwd = project({
    "main.py": [
      "import sys, time",
      "print(sys.platform, time.localtime(1720000000)[3:])",
      "try: open('a')",
      "except NotImplementedError as error: print(error)",
    ].join("\n"),
    "browser.mjs": "delete process.getBuiltinModule;\nawait import('./main.mjs');",
  });
  await py2js(["build", "main.py", "--bundle", "--target", "browser", "-o", "main.mjs"], { cwd });
  expect(readFileSync(join(cwd, "main.mjs"), "utf8")).not.toMatch(/["']node:/);
  const { stdout } = await node(["browser.mjs"], { cwd, env: { TZ: "Europe/Berlin" } });
  expect(stdout).toMatch(/^browser \(11, 46, 40, 2, 185, 1\)\nthe file system is not available in a browser/);
});
