// Source text and syntax trees to code objects, through the compiler that the host provides.
import type { Diagnostic } from "../../src/diagnostics/index.ts";
import type { Module } from "../../src/parse/ast.ts";
import { notImplementedError, PyCode, strValue, typeError, type Value } from "../core/index.ts";
import { issueWarnings, toSyntaxError } from "../modules/compile-errors.ts";
import { type DynamicCompiler, host, type Snippet, type SnippetOptions } from "../modules/host.ts";
import { bufferOf } from "../types/bytes/bytes.ts";
import { PyDict } from "../types/dict/dict.ts";
import { intLimits } from "../types/int/text.ts";

export const ONLY_AST = 0x400;
export const TYPE_COMMENTS = 0x1000;
const TOP_LEVEL_AWAIT = 0x2000;
const ALLOW_INCOMPLETE_INPUT = 0x4000;
const FUTURE_ANNOTATIONS = 0x1000000;
/** The `PyCF_` flags and those of `__future__`. */
export const ALL_FLAGS = 0x1fef610;

const COROUTINE = 0x80;

/** The arguments of `compile`, but for the source. */
export interface Request extends Pick<SnippetOptions, "filename" | "mode"> {
  flags: number;
  optimize: number;
}

/** What each code object that `compile` made runs. */
export const snippets = new WeakMap<PyCode, Snippet>();

/** The host keeps snippets by their source, so compiling one text twice gives equal code. */
const codes = new WeakMap<Snippet, PyCode>();

function dynamicCompiler(): DynamicCompiler {
  if (host.dynamic) return host.dynamic;
  throw notImplementedError("this build of the program does not hold the compiler, which exec, eval and compile need");
}

/** `accepted` lists what the builtin `name` takes, for its error. */
export function sourceOf(source: Value, name: string, accepted: string): string | Uint8Array {
  const text = strValue(source) ?? bufferOf(source);
  if (text === undefined) throw typeError(`${name}() arg 1 must be a ${accepted} object`);
  return text;
}

/** The compiler may run in another realm, where `instanceof` cannot tell its errors. */
function withSyntaxErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { diagnostic } = error as { diagnostic?: Diagnostic };
    throw diagnostic ? toSyntaxError(diagnostic) : error;
  }
}

function optionsOf({ filename, mode, flags, optimize }: Request) {
  return {
    filename,
    mode,
    optimize,
    maxIntDigits: intLimits.maxStrDigits,
    topLevelAwait: (flags & TOP_LEVEL_AWAIT) !== 0,
    futureAnnotations: (flags & FUTURE_ANNOTATIONS) !== 0,
  };
}

function codeOf(snippet: Snippet, filename: string, isAsync: boolean): PyCode {
  const known = codes.get(snippet);
  if (known) return known;
  const code = new PyCode({ filename, globals: new PyDict() }, "<module>", 1, "", { flags: isAsync ? COROUTINE : 0 });
  snippets.set(code, snippet);
  codes.set(snippet, code);
  return code;
}

export function sourceText(source: string | Uint8Array, filename: string): string {
  return typeof source === "string"
    ? source
    : withSyntaxErrors(() => dynamicCompiler().compiler().parser.decode(source, filename));
}

function parse(
  source: string,
  { filename, mode, flags }: Request,
  strict: boolean,
): { tree: Module; warnings: Diagnostic[] } {
  const options = {
    filename,
    mode,
    strict,
    syntaxOnly: true,
    maxIntDigits: intLimits.maxStrDigits,
    allowIncomplete: (flags & ALLOW_INCOMPLETE_INPUT) !== 0,
  };
  return withSyntaxErrors(() => dynamicCompiler().compiler().parser.parse(source, options));
}

/** The tree for `ast`, which has no classes for py2js's extensions. */
export function parseSource(source: string, request: Request): Module {
  const { tree, warnings } = parse(source, request, true);
  issueWarnings(warnings);
  return tree;
}

export function compileSource(source: string | Uint8Array, request: Request): PyCode {
  if (request.flags & ALLOW_INCOMPLETE_INPUT) parse(sourceText(source, request.filename), request, host.strict);
  const snippet = dynamicCompiler().compile(source, optionsOf(request));
  return codeOf(snippet, request.filename, "isAsync" in snippet && snippet.isAsync === true);
}

export function compileTree(tree: Module, request: Request): PyCode {
  const dynamic = dynamicCompiler();
  const options = { ...optionsOf(request), strict: host.strict };
  issueWarnings(withSyntaxErrors(() => dynamic.compiler().parser.check(tree, options)));
  const { code, isAsync } = withSyntaxErrors(() =>
    dynamic.compiler().transpile(tree, { ...options, format: "script" }),
  );
  return codeOf(dynamic.link(code, request.filename), request.filename, isAsync);
}
