import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { type Context, type Script, createContext, runInContext } from "node:vm";
import { readBorrowed } from "./borrowed-read.ts";
import { requireDependency } from "./installation.ts";

/** A context's globals are reached through slow interceptors, so code gets the common ones as constants. */
const GLOBALS =
  "Array, BigInt, Error, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol, Uint8Array, WeakMap";

/** Compiling WebAssembly is otherwise finished by the event loop. */
const BLOCKING_WEB_ASSEMBLY = `
  WebAssembly.compile = async (bytes) => new WebAssembly.Module(bytes);
  WebAssembly.instantiate = async (input, imports) => {
    if (input instanceof WebAssembly.Module) return new WebAssembly.Instance(input, imports);
    const module = new WebAssembly.Module(input);
    return { module, instance: new WebAssembly.Instance(module, imports) };
  };`;

type CommonJsWrapper = (
  module: { exports: unknown },
  exports: unknown,
  require: unknown,
  filename: string,
  dirname: string,
  fileUrl: string,
) => void;

/**
 * A place where async start-up code can be run to its end without the event loop.
 *
 * Python's `import` and `eval` are synchronous, but the parser starts asynchronously. A `node:vm` context with a queue
 * of microtasks of its own settles its promises before each evaluation returns, with no thread to start and nothing
 * to copy. It also keeps the compiler away from whatever a running program does to the built-in prototypes.
 */
export class SynchronousRealm {
  readonly #context: Context;
  readonly #compile: (code: string, filename: string) => Script;

  constructor(compile: (code: string, filename: string) => Script) {
    const shared = { process, console, Buffer, URL, TextDecoder, TextEncoder, performance, setTimeout, clearTimeout };
    this.#context = createContext(shared, { microtaskMode: "afterEvaluate" });
    this.#compile = compile;
    runInContext(BLOCKING_WEB_ASSEMBLY, this.#context);
  }

  /** Evaluates a CommonJS file of ASCII here, and returns its exports. */
  load(file: string): unknown {
    const code = `(function (module, exports, require, __filename, __dirname, __fileurl) { "use strict"; const { ${GLOBALS} } = globalThis; (function () {${readBorrowed(file).toString("latin1")}\n}).call(exports); })`;
    const wrapper = this.#compile(code, file).runInContext(this.#context) as CommonJsWrapper;
    const module = { exports: {} };
    wrapper(module, module.exports, requireDependency, file, dirname(file), pathToFileURL(file).href);
    return module.exports;
  }

  /** The value of a promise that was made here. */
  settle<T>(promise: Promise<T>): T {
    const observe = runInContext(
      "(promise, box) => promise.then((value) => { box.value = value; }, (error) => { box.error = error; })",
      this.#context,
    ) as (promise: Promise<T>, box: object) => void;
    const box: { value?: T; error?: unknown } = {};
    observe(promise, box);
    runInContext("", this.#context);
    if ("error" in box) throw box.error;
    if (!("value" in box)) throw new Error("the compiler's start-up waits for the event loop");
    return box.value as T;
  }
}
