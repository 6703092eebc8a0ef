// Warnings from the runtime itself. They go through the `warnings` module only in a program that has imported it.
import { callMethod, infoOf, isSubtype, type PyType } from "../core/index.ts";
import { writeStderr } from "../host/streams.ts";
import { sysModules } from "../modules/registry.ts";
import {
  deprecationWarningType,
  importWarningType,
  pendingDeprecationWarningType,
  resourceWarningType,
} from "./types.ts";

const shown = new Set<string>();

export function warn(category: PyType, message: string, stackLevel = 1): void {
  const warnings = sysModules().get("warnings");
  if (warnings) return void callMethod(warnings, "warn", message, category, stackLevel);
  const quiet = [deprecationWarningType, pendingDeprecationWarningType, importWarningType, resourceWarningType];
  const text = `<sys>:0: ${infoOf(category).name}: ${message}\n`;
  if (shown.has(text) || quiet.some((type) => isSubtype(category, type))) return;
  shown.add(text);
  writeStderr(text);
}
