// The entry of the runtime under `py2js run`: all that src/project uses of it.
export * as builtins from "../builtins/index.ts";
export type { ModuleFactory } from "../core/index.ts";
export { enableSuggestions } from "../exceptions/suggestions.ts";
export { scripts } from "../host/scripts.ts";
export * as helpers from "../index.ts";
export { issueWarnings, toSyntaxError } from "./compile-errors.ts";
export { deferringImporter } from "./deferred-imports.ts";
export { refuseExtension } from "./errors.ts";
export {
  type Documentation,
  type DynamicCompiler,
  host,
  type ModuleDefinition,
  type Snippet,
  type SnippetOptions,
} from "./host.ts";
export { importModule } from "./import.ts";
export { runMain } from "./main.ts";
export { runModuleAsMain } from "./run-module.ts";
export { sysPath } from "./registry.ts";
export { profileUntilExit } from "../host/profiling/report.ts";
