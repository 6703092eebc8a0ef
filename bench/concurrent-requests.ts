// Checks that 1,000 concurrent loopback requests all complete, and times them beside a CPython that has aiohttp.
import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../scripts/root.ts";
import { ENVIRONMENT } from "./measure.ts";

const COUNT = 1000;
const PYTHONS = ["python3", "/usr/bin/python3"];

/** The fastest run, in milliseconds. */
async function time([program, ...args]: readonly string[], origin: string, runs: number): Promise<number> {
  const command = [...args, join(root, "bench/concurrent_requests.py"), origin, String(COUNT)];
  let best = Infinity;
  // The first run fills the compile cache.
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    const { stdout } = await promisify(execFile)(program, command, { env: ENVIRONMENT, timeout: 60_000 });
    if (Number(stdout) !== COUNT) throw new Error(`${program}: ${stdout.trim()} of ${COUNT} replies were right`);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export async function benchRequests(py2js: readonly string[], runs: number): Promise<void> {
  const answers: (() => void)[] = [];
  const server = createServer((request, response) => {
    if (answers.push(() => response.end(request.url)) === COUNT) for (const answer of answers.splice(0)) answer();
  });
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 2 * COUNT }), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const ours = await time(py2js, origin, runs);
    console.log(`\nAll ${COUNT} concurrent requests completed.`);
    const python = PYTHONS.find((each) => spawnSync(each, ["-c", "import aiohttp"]).status === 0);
    if (python === undefined) return console.log("No CPython here has aiohttp to compare with.");
    console.log(
      `Speed, as aiohttp's time on CPython over ours: ${((await time([python], origin, runs)) / ours).toFixed(2)}`,
    );
  } finally {
    server.close().closeAllConnections();
  }
}
