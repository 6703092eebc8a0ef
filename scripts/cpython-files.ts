import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { findCPython } from "./cpython.ts";

/** Every `.py` file of the installed CPython's library, tests included. */
export function cpythonFiles(): string[] {
  const query = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const library = execFileSync(findCPython(), ["-c", query], { encoding: "utf8" }).trim();
  const names = readdirSync(library, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".py") && !name.startsWith("site-packages"))
    .sort()
    .map((name) => join(library, name));
}
