export type { Code, MessageArguments } from "./catalogue.ts";
export { CompileError, type Diagnostic } from "./diagnostic.ts";
export { renderDiagnostic } from "./render.ts";
export { type Place, Reporter } from "./reporter.ts";
