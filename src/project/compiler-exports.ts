// The entry of dist/compiler.cjs.
export { renderDiagnostic } from "../diagnostics/index.ts";
export { createCompiler } from "../index.ts";
export { decodeSource } from "../parse/index.ts";
