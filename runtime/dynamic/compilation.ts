// Source text to code objects, through the compiler that the host provides.
import { notImplementedError, PyCode, strValue, typeError, type Value } from "../core/index.ts";
import { type DynamicCompiler, host, type Snippet, type SnippetOptions } from "../modules/host.ts";
import { bufferOf } from "../types/bytes/bytes.ts";
import { PyDict } from "../types/dict/dict.ts";

export const ONLY_AST = 0x400;
export const TOP_LEVEL_AWAIT = 0x2000;
export const FUTURE_ANNOTATIONS = 0x1000000;
/** The `PyCF_` flags and those of `__future__`. */
export const ALL_FLAGS = 0x1fef610;

export interface Request extends Pick<SnippetOptions, "filename" | "mode"> {
  flags: number;
  optimize: number;
}

/** What each code object that `compile` made runs. */
export const snippets = new WeakMap<PyCode, Snippet>();

export function dynamicCompiler(): DynamicCompiler {
  if (host.dynamic) return host.dynamic;
  throw notImplementedError("this build of the program does not hold the compiler, which exec, eval and compile need");
}

/** `accepted` lists what the builtin `name` takes, for its error. */
export function sourceOf(source: Value, name: string, accepted: string): string | Uint8Array {
  const text = strValue(source) ?? bufferOf(source);
  if (text === undefined) throw typeError(`${name}() arg 1 must be a ${accepted} object`);
  return text;
}

export function codeOf(snippet: Snippet, filename: string): PyCode {
  const code = new PyCode({ filename, globals: new PyDict() }, "<module>", 1, "");
  snippets.set(code, snippet);
  return code;
}

export function compileSource(source: string | Uint8Array, { filename, mode }: Request): PyCode {
  return codeOf(dynamicCompiler().compile(source, { filename, mode }), filename);
}
