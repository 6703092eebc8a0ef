// SyntaxError: its fields, and its display with the source line and a caret.
import {
  intValue,
  isSmallInt,
  type Keywords,
  linked,
  type Members,
  method,
  type PyException,
  str,
  strValue,
  toArray,
  truth,
  typeError,
  type Value,
} from "../core/index.ts";
import { field, fieldOf, initException } from "./base.ts";
import { displayExtensions, titleOf } from "./display.ts";
import { isError } from "../core/errors.ts";
import { syntaxErrorType } from "./types.ts";

function init(self: PyException, args: Value[], keywords: Keywords): void {
  initException(self, args, keywords);
  const fields = (self.fields ??= {});
  if (args.length > 0) fields.msg = args[0];
  if (args.length !== 2) return;
  const details = toArray(args[1]);
  if (details.length < 4 || details.length > 7) {
    throw typeError(
      `function takes at ${details.length < 4 ? "least 4" : "most 7"} arguments (${details.length} given)`,
    );
  }
  const [filename, lineno, offset, text, end_lineno, end_offset, _metadata] = details;
  Object.assign(fields, { filename, lineno, offset, text, end_lineno, end_offset, _metadata });
  if (details.length === 5) throw typeError("end_offset must be provided when end_lineno is provided");
}

function describe(self: PyException): string {
  const file = strValue(fieldOf(self, "filename"));
  const line = fieldOf(self, "lineno");
  const place = [];
  if (file !== undefined) place.push(file.slice(file.lastIndexOf("/") + 1));
  if (isSmallInt(line)) place.push(`line ${line as number}`);
  return str(fieldOf(self, "msg")) + (place.length > 0 ? ` (${place.join(", ")})` : "");
}

function excerpt(error: PyException, text: string): string {
  const number = (name: string): number | undefined => intValue(fieldOf(error, name)) as number | undefined;
  const whole = Array.from(text.replace(/\n+$/, ""));
  const shown = Array.from(whole.join("").replace(/^[ \n\f]+/, ""));
  const line = `    ${shown.join("")}\n`;
  let start = number("offset");
  if (start === undefined) return line;
  const past = whole.length + 1;
  let end = number("lineno") === number("end_lineno") ? number("end_offset") || start : past;
  const size = Array.from(text).length;
  if (size > 0 && start > size) start = past;
  if (size > 0 && end > size) end = past;
  const column = start - 1 - (whole.length - shown.length);
  if (column < 0) return line;
  // Tabs are kept, so that the caret lines up.
  const margin = shown.slice(0, column).map((character) => (/\s/.test(character) ? character : " "));
  return `${line}    ${margin.join("")}${"^".repeat(Math.max(end - start, 1))}\n`;
}

function display(error: PyException): string | undefined {
  if (!isError(error, syntaxErrorType)) return undefined;
  const [file, line, text, message] = ["filename", "lineno", "text", "msg"].map((name) => fieldOf(error, name));
  const place = line === null ? "" : `  File "${truth(file) ? str(file) : "<string>"}", line ${str(line)}\n`;
  const suffix = line === null && file !== null ? ` (${str(file)})` : "";
  const detail = truth(message) ? str(message) : "<no detail available>";
  return `${place}${typeof text === "string" ? excerpt(error, text) : ""}${titleOf(error)}: ${detail}${suffix}\n`;
}

export function syntaxErrorMembers(): Members {
  displayExtensions.summary = display;
  return linked({
    __init__: method("*args, **kwargs", init),
    __str__: method("", describe),
    msg: field("msg"),
    filename: field("filename"),
    lineno: field("lineno"),
    offset: field("offset"),
    text: field("text"),
    end_lineno: field("end_lineno"),
    end_offset: field("end_offset"),
    print_file_and_line: field("print_file_and_line"),
    _metadata: field("_metadata"),
  });
}
