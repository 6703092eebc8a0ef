// The entry of dist/cli.cjs. It holds only what `run` needs, so that programs start quickly.
import { packageVersion, requireDependency } from "../project/installation.ts";
import type * as Tools from "./tools.ts";
import { reportingErrors } from "./report.ts";
import { parseRunArguments } from "./run-arguments.ts";
import { runCommand } from "./run.ts";
import { USAGE, UsageError } from "./usage.ts";

export { runHere } from "./run.ts";

export function main(words: string[]): void {
  const [command = "run", ...rest] = words;
  reportingErrors(() => {
    if (command === "-h" || command === "--help" || command === "help") process.stdout.write(USAGE);
    else if (command === "-V" || command === "--version") console.log(`py2js ${packageVersion()} (Python 3.14)`);
    else if (command === "build" || command === "check") {
      void (requireDependency("./tools.cjs") as typeof Tools).runTool(command, rest);
    } else if (command === "run" || command.startsWith("-")) {
      const options = parseRunArguments(command === "run" ? rest : words);
      if (options === "help") process.stdout.write(USAGE);
      else runCommand(options);
    } else {
      const hint = command.endsWith(".py") ? `. Did you mean 'py2js run ${command}'?` : "";
      throw new UsageError(`unknown command '${command}'${hint}`);
    }
  });
}
