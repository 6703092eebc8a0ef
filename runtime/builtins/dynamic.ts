// `exec`, `eval` and `compile`.
import {
  builtin,
  callMethod,
  index,
  notImplementedError,
  strValue,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
  PyCode,
  overflowError,
} from "../core/index.ts";
import { ALL_FLAGS, compileSource, ONLY_AST, type Request, sourceOf } from "../dynamic/compilation.ts";
import { type Namespaces, namespacesFor, runCode } from "../dynamic/execution.ts";
import { importModule } from "../modules/index.ts";
import { isBuffer } from "../types/bytes/bytes.ts";
import { pathText } from "../dynamic/filename.ts";

function run(name: "exec" | "eval", source: Value, namespaces: Namespaces): Value {
  if (source instanceof PyCode) return runCode(source, namespaces, name);
  const text = sourceOf(source, name, "string, bytes or code");
  const request: Request = { filename: "<string>", mode: name, flags: 0, optimize: 0 };
  return runCode(compileSource(name === "eval" ? withoutIndent(text) : text, request), namespaces, name);
}

function withoutIndent(source: string | Uint8Array): string | Uint8Array {
  if (typeof source === "string") return source.replace(/^[ \t]+/, "");
  let start = 0;
  while (source[start] === 0x20 || source[start] === 0x09) start++;
  return source.subarray(start);
}

export const exec = builtin(
  "exec",
  "source, /, globals?, locals?, *, closure?",
  (source: Value, globals: Value = null, locals: Value = null, closure: Value = null) => {
    const namespaces = namespacesFor("exec", globals, locals);
    if (closure !== null) {
      throw typeError(
        source instanceof PyCode
          ? "cannot use a closure with this code object"
          : "closure can only be used when source is a code object",
      );
    }
    run("exec", source, namespaces);
  },
);

const evaluate = builtin(
  "eval",
  "source, /, globals?, locals?",
  (source: Value, globals: Value = null, locals: Value = null) =>
    run("eval", source, namespacesFor("eval", globals, locals)),
);
export { evaluate as eval };

function smallInt(value: Value): number {
  const number = index(value);
  if (number > 0x7fffffff || number < -0x80000000) throw overflowError("Python int too large to convert to C int");
  return Number(number);
}

function requestOf(filename: Value, modeName: Value, flagBits: Value, level: Value): Request {
  const path = pathText(filename);
  const mode = strValue(modeName);
  if (mode === undefined)
    throw typeError(`compile() argument 'mode' must be str, not ${modeName === null ? "None" : typeName(modeName)}`);
  if (mode.includes("\0")) throw valueError("embedded null character");
  const [flags, optimize] = [smallInt(flagBits), smallInt(level)];
  if (flags & ~ALL_FLAGS) throw valueError("compile(): unrecognised flags");
  if (optimize < -1 || optimize > 2) throw valueError("compile(): invalid optimize value");
  if (mode === "exec" || mode === "eval" || mode === "single")
    return { filename: path, mode, flags, optimize: Math.max(optimize, 0) };
  if (!(flags & ONLY_AST)) {
    throw valueError(
      mode === "func_type"
        ? "compile() mode 'func_type' requires flag PyCF_ONLY_AST"
        : "compile() mode must be 'exec', 'eval' or 'single'",
    );
  }
  if (mode === "func_type") throw notImplementedError("py2js does not support compile() mode 'func_type'");
  throw valueError("compile() mode must be 'exec', 'eval', 'single' or 'func_type'");
}

export const compile = builtin(
  "compile",
  "source, filename, mode, flags?, dont_inherit?, optimize?, *, _feature_version?",
  (
    source: Value,
    filename: Value,
    mode: Value,
    flags: Value = 0,
    dontInherit: Value = false,
    optimize: Value = -1,
    version: Value = -1,
  ) => {
    const request = requestOf(filename, mode, flags, optimize);
    truth(dontInherit);
    const isText = strValue(source) !== undefined || isBuffer(source);
    if (isText && !(request.flags & ONLY_AST))
      return compileSource(sourceOf(source, "compile", "string, bytes or AST"), request);
    return callMethod(
      importModule("_ast_bridge"),
      "compile",
      source,
      request.filename,
      request.mode,
      request.flags,
      request.optimize,
      smallInt(version),
    );
  },
);
