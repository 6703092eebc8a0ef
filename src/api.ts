// What `import ... from "py2js"` gives on Node.
export { CompileError, type Diagnostic } from "./diagnostics/index.ts";
export { type Compiler, createCompiler, transpile, type Transpiled, type TranspileOptions } from "./index.ts";
export { build, type BuildResult } from "./project/build/index.ts";
export type { BuildOptions } from "./project/build/options.ts";
export { check, type CheckOptions } from "./project/check.ts";
