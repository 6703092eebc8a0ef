// The entry of dist/tools.cjs: the commands other than `run`.
import { type ParseArgsConfig, parseArgs } from "node:util";
import { renderDiagnostic } from "../diagnostics/index.ts";
import { check } from "../project/check.ts";
import { buildOnce, watch } from "./build.ts";
import { reportError } from "./report.ts";
import { USAGE, UsageError } from "./usage.ts";

const SHARED = {
  path: { type: "string", multiple: true },
  strict: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function parse<const Options extends ParseArgsConfig["options"]>(args: string[], options: Options) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\. |\n/, 1)[0]);
  }
}

function checkCommand(args: string[]): void {
  const { values, positionals } = parse(args, { ...SHARED, json: { type: "boolean" } });
  if (values.help) return void process.stdout.write(USAGE);
  if (positionals.length === 0) throw new UsageError("check needs a file");
  const diagnostics = check(positionals, values);
  if (values.json) {
    const rows = diagnostics.map(({ file, line, column, severity, code, message }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
    }));
    console.log(JSON.stringify(rows));
  } else for (const diagnostic of diagnostics) console.error(renderDiagnostic(diagnostic));
  if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = 1;
}

async function buildCommand(args: string[]): Promise<void> {
  const { values, positionals: entries } = parse(args, {
    ...SHARED,
    output: { type: "string", short: "o" },
    bundle: { type: "boolean" },
    minify: { type: "boolean" },
    target: { type: "string" },
    include: { type: "string", multiple: true },
    exports: { type: "boolean" },
    "no-exports": { type: "boolean" },
    watch: { type: "boolean" },
    analyze: { type: "boolean" },
  });
  if (values.help) return void process.stdout.write(USAGE);
  const { output, target = "node" } = values;
  if (entries.length === 0) throw new UsageError("build needs a file");
  if (!output) throw new UsageError(`build needs -o ${values.bundle ? "FILE" : "DIR"}`);
  if (target !== "node" && target !== "browser") throw new UsageError(`--target is node or browser, not '${target}'`);
  const options = {
    ...values,
    entries,
    output,
    target,
    exports: values["no-exports"] ? false : values.exports,
  } as const;
  await (values.watch ? watch(options) : buildOnce(options));
}

export async function runTool(command: "build" | "check", args: string[]): Promise<void> {
  try {
    if (command === "check") checkCommand(args);
    else await buildCommand(args);
  } catch (error) {
    reportError(error);
  }
}
