// `re.PatternError`.
import {
  builtinType,
  index,
  linked,
  method,
  type PyException,
  type PyType,
  setattr,
  str,
  strValue,
  tuple,
  type Value,
} from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { bufferText } from "../../types/bytes/bytes.ts";

function initialize(self: PyException, msg: Value, pattern: Value = null, pos: Value = null): void {
  let [message, lineno, colno]: Value[] = [msg, null, null];
  if (pattern !== null && pos !== null) {
    const text = strValue(pattern) ?? bufferText(pattern);
    const before = Array.from(text).slice(0, Number(index(pos)));
    lineno = before.join("").split("\n").length;
    colno = Number(index(pos)) - before.lastIndexOf("\n");
    message = `${str(msg)} at position ${index(pos)}${text.includes("\n") ? ` (line ${lineno}, column ${colno})` : ""}`;
  }
  for (const [name, value] of Object.entries({ msg, pattern, pos, lineno, colno })) setattr(self, name, value);
  self.args = tuple([message]);
}

export const patternErrorType: PyType = builtinType("re.PatternError", () => ({
  doc: "A regular expression, or a replacement for one, is not valid.",
  bases: [exceptionType],
  weakrefable: true,
  members: linked({ __init__: method("msg, pattern?, pos?", initialize) }),
}));
