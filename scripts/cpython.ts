import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

function candidates(): string[] {
  const versions = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  const fromPyenv = existsSync(versions)
    ? readdirSync(versions).map((name) => join(versions, name, "bin/python3.13"))
    : [];
  return [process.env.PYTHON ?? "python3.13", ...fromPyenv, "python3", "python"];
}

let found: string | undefined;

/** The command for CPython 3.13: `$PYTHON`, or one on the path or in pyenv. Exits with a message if there is none. */
export function findCPython(): string {
  found ??= candidates().find((command) => {
    return spawnSync(command, ["--version"], { encoding: "utf8" }).stdout?.startsWith("Python 3.13");
  });
  if (found) return found;
  console.error("This needs CPython 3.13, and none was found. Install it, or set PYTHON to its command.");
  return process.exit(1);
}
