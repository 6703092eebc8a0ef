// node scripts/launch.mjs bench/concurrent-requests.ts [PYTHON]
// Checks that 1,000 concurrent loopback requests all complete. PYTHON, if given, has aiohttp and is timed beside us.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../scripts/root.ts";

const COUNT = 1000;
const RUNS = 3;

const answers: (() => void)[] = [];
const server = createServer((request, response) => {
  if (answers.push(() => response.end(request.url)) === COUNT) for (const answer of answers.splice(0)) answer();
});
await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 2 * COUNT }), "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

/** The fastest run, in milliseconds. */
async function time(program: string, ...args: string[]): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const command = [...args, join(root, "bench/concurrent_requests.py"), origin, String(COUNT)];
    const { stdout } = await promisify(execFile)(program, command, { timeout: 60_000 });
    if (Number(stdout) !== COUNT) throw new Error(`${program}: ${stdout.trim()} of ${COUNT} replies were right`);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

try {
  const ours = await time(process.execPath, join(root, "bin/py2js.cjs"), "run");
  console.log(`All ${COUNT} concurrent requests completed.`);
  const python = process.argv.at(2);
  if (python) console.log(`Speed, as ${python}'s time over ours: ${((await time(python)) / ours).toFixed(2)}`);
} finally {
  server.close().closeAllConnections();
}
