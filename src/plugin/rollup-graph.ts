import { setTimeout as delay } from "node:timers/promises";

interface ModuleInfo {
  code: string | null;
  /** Rolldown does not say. */
  isExternal?: boolean;
  importedIds: readonly string[];
  dynamicallyImportedIds: readonly string[];
}

/** What Rollup's and Rolldown's plugin contexts have in common. */
export interface GraphContext {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): ModuleInfo | null;
  load(options: { id: string; resolveDependencies: boolean }): Promise<ModuleInfo>;
  resolve(id: string, importer?: string): Promise<{ external?: boolean | string } | null>;
}

const TURNS_TO_START = 20;
const TURN_MS = 5;

/**
 * Waits until the bundler has read every module but those that wait for this, and gives their ids.
 *
 * @param started The ids that have reached the `load` hook. Asking Rolldown to load an external module fails the build,
 * and it does not say which those are, so we ask only for what it has begun to load itself.
 */
export async function allModules(
  context: GraphContext,
  started: ReadonlySet<string>,
  waits: (id: string) => boolean,
): Promise<string[]> {
  const seen = new Set<string>();
  const loaded: string[] = [];
  const isInternal = async (id: string, importer?: string): Promise<boolean> => {
    const hasStarted = (): boolean => started.has(id) || typeof context.getModuleInfo(id)?.code === "string";
    const isExternal = context.getModuleInfo(id)?.isExternal;
    if (isExternal !== undefined) return !isExternal;
    if (!hasStarted() && ((await context.resolve(id, importer))?.external ?? false) !== false) return false;
    for (let turn = 0; turn < TURNS_TO_START && !hasStarted(); turn++) await delay(TURN_MS);
    return hasStarted();
  };
  const visit = async (id: string, importer?: string): Promise<void> => {
    if (seen.has(id) || waits(id)) return;
    seen.add(id);
    if (!(await isInternal(id, importer))) return;
    loaded.push(id);
    const { importedIds, dynamicallyImportedIds } = await context.load({ id, resolveDependencies: true });
    await Promise.all([...importedIds, ...dynamicallyImportedIds].map((child) => visit(child, id)));
  };
  // Other plugins may add entries meanwhile.
  for (let before = -1; before < seen.size;) {
    before = seen.size;
    await Promise.all([...context.getModuleIds(), ...started].map((id) => visit(id)));
  }
  return loaded;
}
