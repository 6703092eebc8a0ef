// Code objects. There is no bytecode: one describes a function's name, place and parameters.
import {
  attributeError,
  builtinType,
  constructor,
  equals,
  field,
  getattr,
  getter,
  type Keywords,
  linked,
  type Member,
  method,
  notImplementedError,
  PyCode,
  type PyFunction,
  type PyType,
  strValue,
  toSize,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { addressOf } from "../object/address.ts";

export interface TrackedCode extends PyCode {
  /** The function that it was last read from, which is what can run it. */
  template?: PyFunction;
  /** The code that `replace` made it from. */
  original?: PyCode;
}

const OPTIMIZED_NEWLOCALS = 3;
const VARARGS = 4;
const VARKEYWORDS = 8;
const NESTED = 16;
const HAS_DOCSTRING = 0x4000000;
const METHOD = 0x8000000;

function flagsOf({ signature, flags, qualname, name, doc }: PyCode): number {
  if (name === "<module>") return flags;
  return (
    flags |
    OPTIMIZED_NEWLOCALS |
    (signature.varargs === undefined ? 0 : VARARGS) |
    (signature.varkw === undefined ? 0 : VARKEYWORDS) |
    (qualname.includes("<locals>") ? NESTED : 0) |
    (doc === undefined ? 0 : HAS_DOCSTRING) |
    (/[^>]\.[^.]+$/.test(qualname) ? METHOD : 0)
  );
}

function parameterNames({ signature: { names, varargs, varkw } }: PyCode): Value[] {
  return [...names, varargs, varkw].filter((name) => name !== undefined);
}

function variableNames(self: PyCode): Value[] {
  return [...parameterNames(self), ...(self.variables?.[0] ?? [])];
}

function recordedVariables({ variables }: PyCode, attribute: string): NonNullable<PyCode["variables"]> {
  if (variables !== undefined) return variables;
  throw attributeError(`py2js records ${attribute} only for the functions of a file that mentions it`);
}

function replace(self: TrackedCode, changes: Keywords): PyCode {
  const copy: TrackedCode = Object.assign(new PyCode(self.unit, self.qualname, 0, ""), self);
  copy.original ??= self;
  for (const [key, value] of changes) {
    const text = (): string => {
      const given = strValue(value);
      if (given === undefined) throw typeError(`replace() argument '${key}' must be str, not ${typeName(value)}`);
      return given;
    };
    if (key === "co_name") copy.name = text();
    else if (key === "co_qualname") copy.qualname = text();
    else if (key === "co_filename") copy.unit = { ...self.unit, filename: text() };
    else if (key === "co_firstlineno") copy.firstLine = toSize(value);
    else if (key === "co_flags") copy.flags = toSize(value);
    else if (!key.startsWith("co_")) throw typeError(`replace() got an unexpected keyword argument '${key}'`);
    else if (!equals(getattr(self, key), value))
      throw notImplementedError(`py2js cannot replace the ${key} of a code object`);
  }
  return copy;
}

function bytecodeDetail(name: string): Member {
  return getter(() => {
    throw attributeError(`py2js compiles to JavaScript, so code objects have no '${name}'`);
  });
}

export const codeType: PyType = builtinType(
  "code",
  () => ({
    final: true,
    weakrefable: true,
    members: linked({
      __new__: constructor("*args", () => {
        throw notImplementedError("py2js cannot make a code object from bytecode");
      }),
      __repr__: method(
        "",
        (self: PyCode) =>
          `<code object ${self.name} at ${addressOf(self)}, file "${self.unit.filename}", line ${self.firstLine}>`,
      ),
      co_name: field((self: PyCode) => self.name),
      co_qualname: field((self: PyCode) => self.qualname),
      co_filename: field((self: PyCode) => self.unit.filename),
      co_firstlineno: field((self: PyCode) => self.firstLine),
      co_flags: field(flagsOf),
      co_argcount: field((self: PyCode) => self.signature.positional),
      co_posonlyargcount: field((self: PyCode) => self.signature.positionalOnly),
      co_kwonlyargcount: field(({ signature }: PyCode) => signature.names.length - signature.positional),
      co_varnames: getter((self: PyCode) => tuple(variableNames(self))),
      co_freevars: getter((self: TrackedCode) => tuple(Object.keys(self.template?.closure ?? {}).sort())),
      co_code: bytecodeDetail("co_code"),
      co_consts: bytecodeDetail("co_consts"),
      co_names: bytecodeDetail("co_names"),
      co_cellvars: getter((self: PyCode) => tuple([...recordedVariables(self, "co_cellvars")[1]])),
      co_nlocals: getter(
        (self: PyCode) => parameterNames(self).length + recordedVariables(self, "co_nlocals")[0].length,
      ),
      co_stacksize: bytecodeDetail("co_stacksize"),
      co_linetable: bytecodeDetail("co_linetable"),
      co_lines: bytecodeDetail("co_lines"),
      co_positions: bytecodeDetail("co_positions"),
      replace: method("**changes", replace),
      __replace__: method("**changes", replace),
    }),
  }),
  () => PyCode,
);
