// node scripts/launch.mjs test/http/record.ts PYTHON
// Records what the real requests, httpx and aiohttp print. PYTHON is an interpreter that has them.
import { execFile } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../scripts/root.ts";
import { readDirectives } from "../support/program-format.ts";
import { startServers } from "./server.ts";

const folder = join(root, "test/http/programs");
const { origins, stop } = await startServers();
try {
  for (const name of readdirSync(folder).filter((file) => /^[a-z]\w*\.py$/.test(file))) {
    const file = join(folder, name);
    if (readDirectives(readFileSync(file, "utf8")).python === "py2js") continue;
    const { stdout } = await promisify(execFile)(process.argv[2], ["-B", file, ...origins], { timeout: 60_000 });
    writeFileSync(file.replace(/py$/, "out"), stdout);
  }
} finally {
  stop();
}
