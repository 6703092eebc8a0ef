// `sys.stdout` and `sys.stderr` as the runtime writes to them. A program that never looks at them has no such objects.
import { callMethod, properties, type PyModule, runtimeError, type Value } from "../core/index.ts";
import { flushConsole, writeConsole } from "./console.ts";

export type StreamName = "stdin" | "stdout" | "stderr";

/** The `sys` module, once it is imported, and which of its streams the program was linked with. */
export const system: { module?: PyModule } & Partial<Record<StreamName, Value>> = {};

/** A file of ours that can take text without a Python call. It gives false when it cannot. */
interface DirectWriter {
  writeDirectly?: (text: string) => boolean;
}

/** The current `sys.stdout` and its kin, or `undefined` when the console stands for it. */
export function standardStream(name: StreamName): Value | undefined {
  if (system.module === undefined) return undefined;
  const members = properties(system.module);
  const stream = name === "stdout" ? members.$stdout : members[`$${name}`];
  if (stream === undefined && system[name] !== undefined) throw runtimeError(`lost sys.${name}`);
  return stream;
}

export function writeTo(file: Value, text: string): void {
  if ((file as DirectWriter | null)?.writeDirectly?.(text) !== true) callMethod(file, "write", text);
}

export function writeStdout(text: string): void {
  const stream = standardStream("stdout");
  if (stream === undefined) writeConsole(1, text);
  else if (stream !== null) writeTo(stream, text);
}

export function writeStderr(text: string): void {
  const stream = system.module && properties(system.module).$stderr;
  if (stream === undefined) writeConsole(2, text);
  else if (stream !== null) writeTo(stream, text);
}

export function flushStream(name: StreamName): void {
  const stream = standardStream(name);
  if (stream === undefined) flushConsole();
  else if (stream !== null) callMethod(stream, "flush");
}
