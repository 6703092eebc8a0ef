import type { RunOptions } from "../project/run.ts";
import { UsageError } from "./usage.ts";

/** Python's switches that ask for what we do anyway: no buffering to notice, no .pyc files, no banner. */
const ACCEPTED = new Set(["-u", "-B", "-q"]);

/** Options end at the program: what follows belongs to it, as with `python`. */
export function parseRunArguments(words: readonly string[]): RunOptions | "help" {
  const rest = [...words];
  const options: Omit<RunOptions, "program" | "args"> = { path: [], strict: false };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, flag = word, attached] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? /^(-[cm])(.+)$/s.exec(word) ?? [];
    const value = (): string => {
      const given = attached ?? rest.shift();
      if (given === undefined) throw new UsageError(`${flag} needs a value`);
      return given;
    };
    if (flag === "--path") options.path.push(value());
    else if (flag === "--strict") options.strict = true;
    else if (flag === "--stack-size") options.stackSizeMb = parseStackSize(value());
    else if (flag === "--inspect") options.inspectPort = parsePort(attached ?? "9229");
    else if (flag === "--profile") options.profile = true;
    else if (flag === "-h" || flag === "--help") return "help";
    else if (flag === "-c") return { ...options, program: { kind: "code", code: value() }, args: rest };
    else if (flag === "-m") return { ...options, program: { kind: "module", name: value() }, args: rest };
    else if (flag === "-") return { ...options, program: { kind: "stdin" }, args: rest };
    else if (flag === "--") return { ...options, program: { kind: "file", file: value() }, args: rest };
    else if (!flag.startsWith("-")) return { ...options, program: { kind: "file", file: word }, args: rest };
    else if (!ACCEPTED.has(flag)) throw new UsageError(`unknown option ${flag}`);
  }
  return { ...options, program: { kind: "interactive" }, args: [] };
}

function parseStackSize(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new UsageError(`--stack-size takes megabytes, from 1 to 9999, not '${text}'`);
  return Number(text);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new UsageError(`--inspect takes a port, not '${text}'`);
  return Number(text);
}
