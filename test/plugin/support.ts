import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { node, project, root } from "../support/cli.ts";

export const SHOP = join(root, "test/plugin/shop");
export const SHOP_REPORT = '{"added": "tea"} {"added": "pot"} 2 5 $10.00 0.5 open';

/** A project in which py2js and our development tools are installed, with a copy of `template` and then `files`. */
export function installedProject(files: Record<string, string> = {}, template?: string): string {
  const folder = project({ "package.json": '{ "type": "module" }' });
  if (template)
    cpSync(template, folder, { recursive: true, filter: (path) => !/[/\\](node_modules|dist)$/.test(path) });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/py2js"), "junction");
  for (const name of readdirSync(join(root, "node_modules")).filter((one) => !one.startsWith(".")))
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name), "junction");
  return folder;
}

/** Runs a script in a project, as a user's build script would be, and gives what it prints. */
export async function script(folder: string, source: string, ...flags: string[]): Promise<string> {
  writeFileSync(join(folder, "script.mjs"), source);
  const { stdout, stderr, status } = await node([...flags, "script.mjs"], { cwd: folder });
  if (status !== 0) throw new Error(`the script ended with ${status}:\n${stdout}${stderr}`);
  return stdout.trimEnd();
}
