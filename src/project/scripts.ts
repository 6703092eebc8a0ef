import { Script } from "node:vm";
import type { Cache } from "./cache.ts";

/** Below this, compiling is quicker than reading a second file. */
const WORTH_CACHING = 8000;

/** Makes `node:vm` scripts that keep V8's bytecode between runs. */
export class ScriptCache {
  readonly #cache: Cache;
  readonly #unsaved: (() => void)[] = [];

  constructor(cache: Cache) {
    this.#cache = cache;
    // By the end of the run, the bytecode includes the functions that V8 compiles on first call.
    process.on("exit", () => this.#unsaved.splice(0).forEach((save) => save()));
  }

  /** `hash` identifies `code`, since V8 itself compares only the length. */
  compile(code: string, filename: string, hash: () => string): Script {
    if (code.length < WORTH_CACHING) return new Script(code, { filename });
    const key = `bytecode ${process.version} ${process.arch} ${filename} ${hash()}`;
    const stamp = Buffer.from(process.execArgv.join(" "));
    const cachedData = this.#cache.get(key, stamp);
    const script = new Script(code, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) {
      this.#unsaved.push(() => this.#cache.set(key, stamp, script.createCachedData()));
    }
    return script;
  }
}
