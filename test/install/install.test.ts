// Installs the package as a user does. It needs the npm registry and takes minutes, so `npm run test:install` runs it.
import { execFile } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "@jest/globals";
import { SHOP, SHOP_REPORT } from "../plugin/support.ts";
import { project, root } from "../support/cli.ts";

const LONGEST = 20 * 60_000;

/** These also reach the npm that npm starts to build a package from git. */
const NPM_SETTINGS = {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_fetch_retries: "5",
};

async function shell(cwd: string, command: string, ...args: string[]): Promise<string> {
  const env = { ...process.env, ...NPM_SETTINGS };
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, timeout: LONGEST, killSignal: "SIGKILL" });
  return stdout.trim();
}

async function tarball(): Promise<string> {
  const folder = project();
  const printed = await shell(root, "npm", "pack", "--silent", "--pack-destination", folder);
  return join(folder, printed.split("\n").at(-1));
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl(): Promise<string> {
  const folder = project();
  const listed = await shell(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0").filter((one) => one && existsSync(join(root, one))))
    cpSync(join(root, file), join(folder, file));
  const git = (...args: string[]) =>
    shell(folder, "git", "-c", "user.name=Test", "-c", "user.email=t@example.com", ...args);
  await git("init", "--quiet");
  await git("add", ".");
  await git("commit", "--quiet", "--no-verify", "--no-gpg-sign", "-m", "Test");
  return `git+${pathToFileURL(folder).href}`;
}

test.concurrent.each([
  ["a git URL", gitUrl],
  ["a tarball", tarball],
])(
  "from %s, the command, the API, the Vite plugin and register work",
  async (_name, makeSource) => {
    const folder = project({ "package.json": '{ "type": "module" }' });
    await shell(folder, "npm", "install", await makeSource());
    const node = (...args: string[]) => shell(folder, process.execPath, ...args);
    const code =
      "import colorsys, json, sqlite3; print(json.dumps([2**70, *sqlite3.connect('db').execute('select 1')]))";
    expect(await shell(folder, "node_modules/.bin/py2js", "run", "-c", code)).toBe("[1180591620717411303424, [1]]");
    expect(await node("-e", 'import("py2js").then(({ check }) => console.log(check([])))')).toBe("[]");
    expect(existsSync(join(folder, "node_modules/py2js/dist/types/src/plugin/vite.d.ts"))).toBe(true);

    cpSync(SHOP, folder, { recursive: true });
    writeFileSync(
      join(folder, "vite.config.js"),
      'import py2js from "py2js/vite";\nexport default { plugins: [py2js({ path: "lib" })] };',
    );
    await node(join(root, "node_modules/vite/bin/vite.js"), "build", "--ssr", "src/run.js");
    expect(await node("dist/run.js")).toBe(SHOP_REPORT);

    writeFileSync(join(folder, "count.js"), 'import { add } from "./src/cart.py";\nconsole.log(add("tea"));');
    expect(await node("--import", "py2js/register", "count.js")).toBe('{"added": "tea"}');
  },
  LONGEST,
);
