// Frame objects. A frame is a snapshot of where a call stood: it has no live locals.
import {
  builtinType,
  builtinValues,
  getter,
  globalsDict,
  keyError,
  linked,
  method,
  notImplementedError,
  type PyCode,
  type PyType,
  repr,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { PyDict } from "../types/dict/dict.ts";
import { dictType } from "../types/dict/type.ts";
import { addNote } from "./base.ts";
import { identityOf } from "../types/hash.ts";

const NO_LOCALS = "py2js does not give access to the local variables of a frame";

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

/** The `f_locals` of a function: empty, and it says why to whoever asks for a variable or assigns one. */
const localsType: PyType = builtinType("FrameLocalsProxy", () => ({
  bases: [dictType],
  members: {
    __missing__: method("key, /", (_self: Value, key: Value) => {
      const error = keyError(key);
      addNote(error, NO_LOCALS);
      throw error;
    }),
    __setitem__: method("key, value, /", () => {
      throw notImplementedError(NO_LOCALS);
    }),
  },
}));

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
      f_locals: getter(({ code }: PyFrame) =>
        code.name === "<module>" ? globalsDict(code.unit.globals) : localsType(),
      ),
      f_builtins: getter(() => new PyDict(new Map<Value, Value>(builtinValues))),
      f_generator: getter((self: PyFrame) => self.owner?.object ?? null),
      f_trace: getter(() => null, refuseTracing),
      clear: method("", (self: PyFrame) => self.owner?.clear()),
    }),
  }),
  PyFrame,
);
