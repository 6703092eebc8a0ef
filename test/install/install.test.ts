// Installs the package as a user does. It needs the npm registry and takes minutes, so `npm run test:install` runs it.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { SHOP, SHOP_REPORT } from "../plugin/support.ts";
import { project, root } from "../support/cli.ts";

const TEN_MINUTES = 600_000;

const shell = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: TEN_MINUTES }).trim();

function tarball(): string {
  const folder = project();
  const name = shell(root, "npm", "pack", "--silent", "--pack-destination", folder).split("\n").at(-1);
  return join(folder, name);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl(): string {
  const folder = project();
  const files = shell(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((one) => one && existsSync(join(root, one))))
    cpSync(join(root, file), join(folder, file));
  shell(folder, "git", "init", "--quiet");
  shell(folder, "git", "add", ".");
  shell(folder, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Test");
  return `git+${pathToFileURL(folder).href}`;
}

test.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])(
  "from %s, the command, the API, the Vite plugin and register work",
  (_name, makeSource) => {
    const folder = project({ "package.json": '{ "type": "module" }' });
    shell(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", makeSource());
    const node = (...args: string[]): string => shell(folder, process.execPath, ...args);
    expect(
      shell(folder, "node_modules/.bin/py2js", "run", "-c", "import colorsys, json; print(json.dumps([2**70]))"),
    ).toBe("[1180591620717411303424]");
    expect(node("-e", 'import("py2js").then(({ check }) => console.log(check([])))')).toBe("[]");
    expect(existsSync(join(folder, "node_modules/py2js/dist/types/src/plugin/vite.d.ts"))).toBe(true);

    cpSync(SHOP, folder, { recursive: true });
    writeFileSync(
      join(folder, "vite.config.js"),
      'import py2js from "py2js/vite";\nexport default { plugins: [py2js({ path: "lib" })] };',
    );
    node(join(root, "node_modules/vite/bin/vite.js"), "build", "--ssr", "src/run.js");
    expect(node("dist/run.js")).toBe(SHOP_REPORT);

    writeFileSync(join(folder, "count.js"), 'import { add } from "./src/cart.py";\nconsole.log(add("tea"));');
    expect(node("--import", "py2js/register", "count.js")).toBe('{"added": "tea"}');
  },
  TEN_MINUTES,
);
