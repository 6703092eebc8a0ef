// Frame objects. A frame is a snapshot of where a call stood.
import {
  builtinType,
  builtinValues,
  getter,
  globalsDict,
  linked,
  method,
  notImplementedError,
  type PyCode,
  type PyType,
  repr,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { callerModuleName, scripts } from "../host/scripts.ts";
import { localsFinder, type ReadLocals } from "../statements/live-frames.ts";
import { PyDict } from "../types/dict/dict.ts";
import { dictType } from "../types/dict/type.ts";
import { identityOf } from "../types/hash.ts";
import { runtimeWarningType } from "./types.ts";
import { warn } from "./warn.ts";

const NO_LOCALS = "py2js shows local variables only for the plain functions of a script that mentions f_locals";
/** These only look for a type or a suggestion. */
const QUIET_READERS = ["traceback", "_collections_abc", "collections.abc"];

/** The generator or coroutine that a frame belongs to. */
export interface FrameOwner {
  readonly object: Value;
  /** Ends it, or refuses to. */
  clear(): void;
}

export class PyFrame extends PyObject {
  declare readonly code: PyCode;
  declare line: number;
  declare readonly back: PyFrame | null;
  declare owner: FrameOwner | undefined;
  declare locals: ReadLocals | undefined;

  constructor(code: PyCode, line: number, back: PyFrame | null) {
    super();
    this.code = code;
    this.line = line;
    this.back = back;
    this.owner = undefined;
  }

  get cls(): PyType {
    return frameType;
  }
}

function describe(self: PyFrame): string {
  const { code, line } = self;
  return `<frame at 0x${identityOf(self).toString(16)}, file ${repr(code.unit.filename)}, line ${line}, code ${code.name}>`;
}

function refuseTracing(_self: PyFrame, value: Value | undefined): void {
  if (value !== null && value !== undefined) throw notImplementedError("py2js cannot trace a frame");
}

const localsType: PyType = builtinType("FrameLocalsProxy", () => ({
  bases: [dictType],
  members: {
    __setitem__: method("key, value, /", () => {
      throw notImplementedError("py2js cannot assign to the local variables of a frame");
    }),
  },
}));

function localsOf({ code, locals }: PyFrame): Value {
  if (code.name === "<module>") return globalsDict(code.unit.globals);
  const read = locals ?? localsFinder()(code);
  if (read !== undefined) return localsType(read());
  // No error, since libraries look here on the chance of finding a name, and do well without.
  if (scripts.size > 0 && !QUIET_READERS.includes(callerModuleName() as string))
    warn(runtimeWarningType, `f_locals of '${code.qualname}' is empty: ${NO_LOCALS}`);
  return localsType();
}

export const frameType: PyType = builtinType(
  "frame",
  () => ({
    final: true,
    members: linked({
      __repr__: method("", describe),
      f_code: getter((self: PyFrame) => self.code),
      f_lineno: getter((self: PyFrame) => self.line),
      f_lasti: getter(() => -1),
      f_back: getter((self: PyFrame) => self.back),
      f_globals: getter((self: PyFrame) => globalsDict(self.code.unit.globals)),
      f_locals: getter(localsOf),
      f_builtins: getter(() => new PyDict(new Map<Value, Value>(builtinValues))),
      f_generator: getter((self: PyFrame) => self.owner?.object ?? null),
      f_trace: getter(() => null, refuseTracing),
      clear: method("", (self: PyFrame) => self.owner?.clear()),
    }),
  }),
  PyFrame,
);
