// The programs' expected output is from the real libraries: see record.ts.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, project, py2js, root } from "../support/cli.ts";
import { startServers } from "./server.ts";

const folder = join(root, "test/http/programs");
const names = readdirSync(folder).flatMap((file) => /^([a-z]\w*)\.py$/.exec(file)?.[1] ?? []);
const { origins, stop } = await startServers();
afterAll(stop);

const options = { env: { no_proxy: "127.0.0.1" } };
const expected = (name: string) => ({
  stdout: readFileSync(join(folder, `${name}.out`), "utf8"),
  stderr: "",
  status: 0,
});

test.each(names)("%s", async (name) => {
  expect(await py2js(["run", join(folder, `${name}.py`), ...origins], options)).toEqual(expected(name));
});

test("the worker runs from a minified bundle", async () => {
  const output = join(project(), "bundle.mjs");
  await build({ entries: [join(folder, "with_httpx.py")], output, bundle: true, minify: true });
  expect(await node([output, ...origins], options)).toEqual(expected("with_httpx"));
});

test("the worker runs from built modules", async () => {
  const output = project();
  await build({ entries: [join(folder, "with_requests.py")], output });
  expect(await node([join(output, "with_requests.js"), ...origins], options)).toEqual(expected("with_requests"));
});

test("without Node, a coroutine uses fetch itself and a synchronous call says why it cannot", async () => {
  const source = `import asyncio, httpx
async def main():
    print((await httpx.AsyncClient().post("${origins[0]}/size", content=b"four")).text)
    try:
        httpx.get("${origins[0]}")
    except RuntimeError as error:
        print(error)
asyncio.run(main())`;
  const page = project({ "main.py": source, "host.cjs": "delete process.getBuiltinModule;" });
  const output = join(page, "main.mjs");
  await build({ entries: [join(page, "main.py")], output, bundle: true, target: "browser" });
  const { stdout, stderr } = await node(["--require", join(page, "host.cjs"), output]);
  expect(stdout + stderr).toMatch(/^4\na browser cannot block for this call: .*httpx.AsyncClient.*\n$/);
});

test("--strict has no httpx.TimeoutError", async () => {
  const { stdout } = await py2js(["run", "--strict", "-c", "import httpx; print(hasattr(httpx, 'TimeoutError'))"]);
  expect(stdout).toBe("False\n");
});
