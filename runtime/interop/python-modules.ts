// Importing a Python module from JavaScript.
import { type ModuleFactory, toException } from "../core/index.ts";
import { host } from "../modules/host.ts";
import { importModule } from "../modules/import.ts";
import { sysModules } from "../modules/registry.ts";
import { runAwaitably } from "./awaited-module.ts";
import { errorOf, inPython } from "./errors.ts";
import { needHostTurns } from "./host-turns.ts";
import { wrapperOf } from "./wrappers.ts";

type Exports = Record<string, unknown>;

/** Runs the module, unless it has run. Each read of the result gives that global as it is now, converted. */
export function importForJavaScript(name: string): Exports {
  return inPython(() => wrapperOf(importModule(name) as never) as Exports);
}

/** The bodies that are suspended at a top-level `asyncio.run`. */
const unfinished = new Map<string, Promise<void> | undefined>();

function startModule(name: string): void {
  const { find } = host;
  const awaitably =
    (body: ModuleFactory): ModuleFactory =>
    (module) =>
      void unfinished.set(name, runAwaitably(body, module));
  host.find = (wanted, searchPath) => {
    const definition = find(wanted, searchPath);
    const load = wanted === name ? definition?.load : undefined;
    return load ? { ...definition, load: () => awaitably(load()) } : definition;
  };
  try {
    importModule(name);
  } finally {
    host.find = find;
  }
}

/** The same, and awaits a top-level `asyncio.run` rather than block. A global named `then` is not in the result. */
export async function importForJavaScriptAsync(name: string): Promise<Exports> {
  needHostTurns();
  try {
    startModule(name);
    await unfinished.get(name);
  } catch (thrown) {
    sysModules().delete(name);
    throw errorOf(toException(thrown));
  } finally {
    unfinished.delete(name);
  }
  // oxlint-disable-next-line unicorn/no-thenable -- It hides one.
  return Object.create(importForJavaScript(name), { then: { value: undefined } }) as Exports;
}
