// Warnings from the runtime itself. In a build they go through `warnings` only if the program has imported it.
import { callMethod, infoOf, isSubtype, type PyType } from "../core/index.ts";
import { writeStderr } from "../host/streams.ts";
import { host } from "../modules/host.ts";
import { loadedModule } from "../modules/registry.ts";
import {
  deprecationWarningType,
  importWarningType,
  pendingDeprecationWarningType,
  resourceWarningType,
} from "./types.ts";

const shown = new Set<string>();

export function warn(category: PyType, message: string, stackLevel = 1): void {
  const warnings = loadedModule("warnings") ?? (host.readSource && host.importModule?.("warnings"));
  if (warnings) return void callMethod(warnings, "warn", message, category, stackLevel);
  const quiet = [deprecationWarningType, pendingDeprecationWarningType, importWarningType, resourceWarningType];
  const text = `<sys>:0: ${infoOf(category).name}: ${message}\n`;
  if (shown.has(text) || quiet.some((type) => isSubtype(category, type))) return;
  shown.add(text);
  writeStderr(text);
}
