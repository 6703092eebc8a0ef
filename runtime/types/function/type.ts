// Python functions.
import {
  attributeError,
  bindDescriptor,
  builtinType,
  constructor,
  emptyTuple,
  field,
  getter,
  type Globals,
  globalsDict,
  instanceDict,
  isTuple,
  linked,
  method,
  type PyArray,
  type PyFunction,
  type PyType,
  readGlobal,
  strValue,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { importIfIncluded } from "../../modules/index.ts";
import { callMember, getMember } from "../descriptors/builtin.ts";
import { PyDict } from "../dict/dict.ts";
import { addressOf } from "../object/address.ts";
import { annotateFunction, checkAnnotate, computeAnnotations } from "./annotate.ts";
import { PyCell, variableCell } from "./cell.ts";
import { functionFromCode } from "./from-code.ts";
import { assignCode, readCode } from "./replaced-code.ts";

/** The attributes that are made on first use, or that Python code has assigned. */
interface FunctionState {
  doc?: Value;
  module?: Value;
  defaults?: PyArray;
  annotations?: PyDict;
  annotate?: Value;
  cells?: PyArray;
  globals?: Globals;
}

export function stateOf(func: PyFunction & { state?: FunctionState }): FunctionState {
  return (func.state ??= {});
}

export function globalsOf(func: PyFunction): Globals {
  return stateOf(func).globals ?? func.code.unit.globals;
}

export function qualnameOf(func: PyFunction): string {
  return func.qualname ?? func.code.qualname;
}

function toCell(variable: PyCell | Readonly<Parameters<typeof variableCell>>): PyCell {
  return variable instanceof PyCell ? variable : variableCell(...variable);
}

export function cellsOf(func: PyFunction): PyArray | null {
  const { closure } = func;
  if (closure === undefined && func.code.hasFreeVariables) {
    throw attributeError("py2js keeps a function's __closure__ only in a file that mentions that name");
  }
  if (closure === undefined) return null;
  const names = Object.keys(closure).sort();
  return (stateOf(func).cells ??= tuple(names.map((name) => toCell(closure[name]))));
}

function annotateOf(func: PyFunction): Value {
  const state = stateOf(func);
  if (state.annotate !== undefined) return state.annotate;
  const { annotations, code } = func;
  const qualname = `${code.qualname}.__annotate__`;
  return (state.annotate = annotations ? annotateFunction(code.unit, qualname, code.firstLine, annotations) : null);
}

function requireText(attribute: string, value: Value | undefined): string {
  const text = strValue(value ?? null);
  if (text === undefined) throw typeError(`${attribute} must be set to a string object`);
  return text;
}

export const functionType: PyType = builtinType(
  "function",
  () => ({
    final: true,
    hasDict: true,
    weakrefable: true,
    members: [
      callMember(),
      getMember(bindDescriptor),
      linked({
        __new__: constructor("code, globals, name?, argdefs?, closure?, kwdefaults?", functionFromCode),
        __repr__: method("", (self: PyFunction) => `<function ${qualnameOf(self)} at ${addressOf(self)}>`),
        __name__: getter(
          (self: PyFunction) => self.pyName ?? self.code.name,
          (self: PyFunction, name) => (self.pyName = requireText("__name__", name)),
        ),
        __qualname__: getter(
          qualnameOf,
          (self: PyFunction, name) => (self.qualname = requireText("__qualname__", name)),
        ),
        __doc__: field(
          (self: PyFunction) => {
            const { doc = self.code.doc ?? null } = stateOf(self);
            return doc;
          },
          (self: PyFunction, doc) => (stateOf(self).doc = doc ?? null),
        ),
        __module__: field(
          (self: PyFunction) => {
            const { module = readGlobal(self.code.unit.globals, "__name__") ?? null } = stateOf(self);
            return module;
          },
          (self: PyFunction, module) => (stateOf(self).module = module ?? null),
        ),
        __code__: getter(readCode, assignCode),
        __globals__: field((self: PyFunction) => globalsDict(globalsOf(self))),
        __builtins__: field((self: PyFunction) => {
          const builtins = readGlobal(self.code.unit.globals, "__builtins__") ?? importIfIncluded("builtins");
          return builtins instanceof PyDict ? builtins : instanceDict(builtins);
        }),
        __closure__: field(cellsOf),
        __defaults__: getter(
          (self: PyFunction) => (self.defaults ? (stateOf(self).defaults ??= tuple(self.defaults.slice())) : null),
          (self: PyFunction, value = null) => {
            if (value !== null && !isTuple(value)) throw typeError("__defaults__ must be set to a tuple object");
            self.defaults = stateOf(self).defaults = value ?? undefined;
          },
        ),
        __kwdefaults__: getter(
          (self: PyFunction) => self.kwdefaults ?? null,
          (self: PyFunction, value = null) => {
            if (value !== null && !(value instanceof PyDict))
              throw typeError("__kwdefaults__ must be set to a dict object");
            self.kwdefaults = value ?? undefined;
          },
        ),
        __annotations__: getter(
          (self: PyFunction) => (stateOf(self).annotations ??= computeAnnotations(annotateOf(self))),
          (self: PyFunction, value = null) => {
            if (value !== null && !(value instanceof PyDict))
              throw typeError("__annotations__ must be set to a dict object");
            Object.assign(stateOf(self), { annotations: value ?? undefined, annotate: null });
          },
        ),
        __annotate__: getter(annotateOf, (self: PyFunction, value) => {
          if (value === undefined) throw typeError("__annotate__ cannot be deleted");
          checkAnnotate(value);
          stateOf(self).annotate = value;
          if (value !== null) stateOf(self).annotations = undefined;
        }),
        __type_params__: getter(
          (self: PyFunction) => self.typeParams ?? emptyTuple(),
          (self: PyFunction, value = null) => {
            if (!isTuple(value)) throw typeError("__type_params__ must be set to a tuple");
            self.typeParams = value;
          },
        ),
      }),
    ],
  }),
  class {},
);
