// The builtin `print`.
import { callMethod, str, strValue, truth, typeError, typeName, type Value } from "../core/index.ts";
import { flushConsole, writeConsole } from "./console.ts";
import { standardStream, writeTo } from "./streams.ts";

function textOption(name: string, value: Value | undefined, standard: string): string {
  if (value === undefined || value === null) return standard;
  const text = strValue(value);
  if (text === undefined) throw typeError(`${name} must be None or a string, not ${typeName(value)}`);
  return text;
}

/** A standard stream that is still the console, so that a line may go out in one piece. */
function isConsole(file: Value): boolean {
  return (file as { isPlainStdout?: () => boolean }).isPlainStdout?.() === true;
}

export function printValues(values: Value[], sep?: Value, end?: Value, file?: Value, flush?: Value): void {
  const target = file ?? standardStream("stdout");
  if (target === null) return;
  const separator = textOption("sep", sep, " ");
  const ending = textOption("end", end, "\n");
  const isDirect = target === undefined || isConsole(target);
  let line = "";
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (!isDirect) {
      if (position > 0) writeTo(target, separator);
      writeTo(target, str(value));
      continue;
    }
    if (position > 0) line += separator;
    // An object's `__str__` may print or raise, and what comes before it is out by then.
    if (typeof value === "object" && line !== "") {
      writeLine(target, line);
      line = "";
    }
    line += str(value);
  }
  writeLine(target, line + ending);
  if (flush === undefined || !truth(flush)) return;
  if (target === undefined) flushConsole();
  else callMethod(target, "flush");
}

function writeLine(target: Value | undefined, text: string): void {
  if (target === undefined) writeConsole(1, text);
  else writeTo(target, text);
}
