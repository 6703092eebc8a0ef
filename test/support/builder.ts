// Builds in one long-lived process outside jest's sandbox, so that the compiler is loaded and warmed up once.
import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { afterAll } from "@jest/globals";
import type { BuildResult } from "../../src/project/build/index.ts";
import type { BuildOptions } from "../../src/project/build/options.ts";
import { root } from "./cli.ts";

let server: ChildProcess | undefined;
let lastId = 0;

afterAll(() => server?.disconnect());

export function build(options: BuildOptions): Promise<BuildResult> {
  const builder = (server ??= fork(join(root, "test/support/build-server.mjs"), { execArgv: [] }));
  const id = ++lastId;
  return new Promise((resolve, reject) => {
    const listen = (reply: { id: number; result: BuildResult; error?: string }): void => {
      if (reply.id !== id) return;
      builder.off("message", listen);
      if (reply.error === undefined) resolve(reply.result);
      else reject(new Error(reply.error));
    };
    builder.on("message", listen).send({ id, options });
  });
}
