// Builds dist. With --quick, only what `py2js run` needs, and a broken library module is a warning.
import { buildDocumentation } from "./documentation.ts";
import { buildGraph } from "./graph/index.ts";
import { findNativeModules } from "./native-modules.ts";
import { buildPlugins } from "./plugins.ts";
import { buildRuntime } from "./runtime.ts";
import { listFiles, runStep } from "./step.ts";
import { buildCommand, buildCompiler, buildEmbeddedCompiler, buildLibrary } from "./tools.ts";

const quick = process.argv.includes("--quick");
const runtimeFiles = listFiles("runtime", ".ts");
const nativeModules = [...findNativeModules().keys()];

const steps = [
  runStep("compiler", buildCompiler),
  runStep("cli", () => buildCommand("cli", "src/cli/main.ts")),
  runStep("unicode-names", () => buildCommand("unicode-names", "runtime/unicode/names.ts")),
  runStep("runtime", () => buildRuntime(quick), runtimeFiles),
  runStep("documentation", () => buildDocumentation(nativeModules), nativeModules),
];
if (!quick) {
  steps.push(runStep("tools", () => buildCommand("tools", "src/cli/tools.ts")));
  steps.push(runStep("embedded-compiler", buildEmbeddedCompiler));
  steps.push(runStep("api", () => buildLibrary("api", "src/api.ts")));
  steps.push(runStep("plugins", buildPlugins));
  steps.push(runStep("graph", buildGraph, runtimeFiles));
}

for (const outcome of await Promise.allSettled(steps)) {
  if (outcome.status === "fulfilled") continue;
  // esbuild's own messages are already printed.
  if (!(outcome.reason instanceof Error && "errors" in outcome.reason)) console.error(outcome.reason);
  process.exitCode = 1;
}
