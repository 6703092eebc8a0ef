// What the entry of a build, and the linker's own code, may call besides the compiler's helpers.
export { installCompiler } from "./built-compiler.ts";
export { installModules } from "./built-modules.ts";
export { catchesExceptions, leftOutConstructor, partlyLinked } from "./left-out.ts";
export { leftOutMethods, pruned } from "./pruned.ts";
export { importChild } from "./packages.ts";
export { runMain } from "./main.ts";
export { isEntryPoint } from "./entry-point.ts";
export { importForJavaScript, importForJavaScriptAsync, provideJavaScriptModule } from "../interop/index.ts";
export { withWorkers } from "../host/workers/worker.ts";
// For a page that embeds the whole runtime, as the playground does.
export { consoleHooks } from "../host/console.ts";
export { host } from "./host.ts";
