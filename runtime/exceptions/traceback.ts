// Traceback objects.
import {
  constructor,
  getter,
  linked,
  method,
  PyTraceback,
  toSize,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyFrame } from "./frame.ts";

export { tracebackType } from "../core/exception.ts";

function frameOf(self: PyTraceback, back: PyFrame | null = null): PyFrame {
  if (self.frame === undefined) {
    // The frames further in are made now too, while their callers are known.
    for (let link: PyTraceback | null = self; link !== null && link.frame === undefined; link = link.next) {
      link.frame = back = new PyFrame(link.code, link.line, back);
      back.locals = link.locals;
    }
  }
  return self.frame as PyFrame;
}

function checkNext(value: Value, wanted: string): PyTraceback | null {
  if (value === null || value instanceof PyTraceback) return value;
  throw typeError(`expected ${wanted}, got '${typeName(value)}'`);
}

function setNext(self: PyTraceback, value: Value | undefined): void {
  if (value === undefined) throw typeError("can't delete tb_next attribute");
  const next = checkNext(value, "traceback object");
  for (let link = next; link !== null; link = link.next) if (link === self) throw valueError("traceback loop detected");
  self.next = next;
}

function create(_cls: Value, next: Value, frame: Value, lastInstruction: Value, line: Value): PyTraceback {
  if (!(frame instanceof PyFrame))
    throw typeError(`traceback() argument 'tb_frame' must be frame, not ${typeName(frame)}`);
  const self = new PyTraceback(checkNext(next, "traceback object or None"), frame.code, toSize(line));
  self.frame = frame;
  self.lastInstruction = toSize(lastInstruction);
  return self;
}

export function tracebackSpec(): TypeSpec {
  return {
    final: true,
    members: linked({
      __new__: constructor("tb_next, tb_frame, tb_lasti, tb_lineno", create),
      __dir__: method("", () => ["tb_frame", "tb_next", "tb_lasti", "tb_lineno"]),
      tb_next: getter((self: PyTraceback) => self.next, setNext),
      tb_frame: getter((self: PyTraceback) => frameOf(self)),
      tb_lineno: getter((self: PyTraceback) => self.line),
      // There is no bytecode. At -1, the traceback module does not look for columns.
      tb_lasti: getter((self: PyTraceback) => self.lastInstruction ?? -1),
    }),
  };
}
