// The import system and the start of a program.
export { importFrom, importStar } from "./from-import.ts";
export { host, type ModuleDefinition, type ProgramHost } from "./host.ts";
export { __import__, importModule, importName } from "./import.ts";
export { importIfIncluded, refuseIfLeftOut } from "./left-out.ts";
export { metaPath, pathHooks, pathImporterCache } from "./finders.ts";
export { runMain } from "./main.ts";
export { sysModules, sysPath } from "./registry.ts";
