// Assigning `__code__`. A function of a file that does so starts by asking its `replacement` to take the call.
import {
  getattr,
  type Globals,
  globalsDict,
  identical,
  notImplementedError,
  PyCode,
  type PyFunction,
  readGlobal,
  typeError,
  type Value,
} from "../../core/index.ts";
import type { TrackedCode } from "./code.ts";
import { runTemplate } from "./from-code.ts";
import { globalsOf, stateOf } from "./type.ts";

/** The function whose own body is wanted by the call that is starting, whatever its code has been replaced with. */
let entering: PyFunction | undefined;

/** The code keeps the globals that it was compiled with, which is right only while the function's agree. */
function checkGlobals(globals: Globals, { unit }: PyCode): void {
  if (globals === unit.globals) return;
  for (const [name, value] of globalsDict(unit.globals).entries()) {
    const own = readGlobal(globals, name as string);
    if (own === undefined || !identical(own, value))
      throw notImplementedError("py2js cannot run a function's code with other globals or another closure");
  }
}

function replacementBy(func: PyFunction, code: PyCode, template: PyFunction): PyFunction["replacement"] {
  let isChecked = false;
  return (passed, args) => {
    if (entering === func) return (entering = undefined);
    if (!isChecked) checkGlobals(globalsOf(func), code);
    isChecked = true;
    return runTemplate(func, passed, Array.from(args), function (this: unknown, ...bound) {
      if (template.replacement) entering = template;
      return template.apply(this, bound);
    });
  };
}

export function readCode(func: PyFunction): Value {
  return func.replacement ? func.code : Object.assign(func.code, { template: func });
}

export function assignCode(func: PyFunction, value: Value | undefined): void {
  if (!(value instanceof PyCode)) throw typeError("__code__ must be set to a code object");
  const source = (code: TrackedCode): PyCode => code.original ?? code;
  const { template } = value as TrackedCode;
  if (source(value) !== source(func.code)) {
    if (template === undefined || value.hasFreeVariables || func.code.hasFreeVariables)
      throw notImplementedError("py2js cannot exchange the code of a module, or of a function with free variables");
    if (func.replacement === undefined)
      throw notImplementedError("py2js can replace a function's code only if its own file assigns to __code__");
    func.replacement = template === func ? null : replacementBy(func, value, template);
    // What a function shows of itself stays, though it is read from its code.
    Object.assign(stateOf(func), { doc: getattr(func, "__doc__"), module: getattr(func, "__module__") });
    stateOf(func).globals ??= func.code.unit.globals;
  }
  func.pyName ??= func.code.name;
  func.qualname ??= func.code.qualname;
  func.code = value;
}
