// What the facades of `py2js/register` call. Modules are found and compiled as under `py2js run`.
import { DiskHost } from "../project/disk-host.ts";
import { configureHost } from "../project/run.ts";

const disk = new DiskHost(false);
let isConfigured = false;

export const { importForJavaScript, importForJavaScriptAsync, provideJavaScriptModule } = disk.border();

/** The folder of each imported file is on `sys.path`, as a script's is. */
export function addToPath(folder: string): void {
  if (!isConfigured) configureHost(disk, { argv: process.argv.slice(1), folder, path: [], strict: false });
  isConfigured = true;
  const path = disk.runtime.sysPath();
  if (!path.includes(folder)) path.unshift(folder);
}
