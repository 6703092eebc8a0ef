// From a place in generated JavaScript to its Python function and line.
import { type Script, scripts } from "../scripts.ts";

export interface PythonFunction {
  readonly filename: string;
  readonly firstLine: number;
  readonly qualname: string;
}

/** A JavaScript function that stands for a Python one. A generator has two. */
export interface Place {
  readonly func: PythonFunction;
  /** The Python line of a row of the script, counted from 0. */
  lineAt(row: number): number;
}

const indentOf = (text: string): number => text.search(/\S|$/);

function scriptAt(url: string): Script | undefined {
  return scripts.get(url.startsWith("file:") ? process.getBuiltinModule("url").fileURLToPath(url) : url);
}

/** Each function that it finds is one object, however it is reached. */
export class Places {
  readonly #rows = new Map<Script, string[]>();
  readonly #functions = new Map<string, PythonFunction>();
  readonly #places = new Map<string, Place | undefined>();

  /** The function that starts on this row. */
  at(url: string, name: string, row: number): Place | undefined {
    if (!name.endsWith("$")) return undefined;
    const key = `${row} ${name} ${url}`;
    if (!this.#places.has(key)) this.#places.set(key, this.#find(scriptAt(url), name, row));
    return this.#places.get(key);
  }

  atOffset(url: string, name: string, offset: number): Place | undefined {
    const source = name.endsWith("$") ? scriptAt(url)?.source : undefined;
    return source === undefined ? undefined : this.at(url, name, source.slice(0, offset).split("\n").length - 1);
  }

  #find(script: Script | undefined, name: string, start: number): Place | undefined {
    if (script === undefined) return undefined;
    const rows = this.#rows.get(script) ?? script.source.split("\n");
    this.#rows.set(script, rows);
    const func = this.#describe(script, rows, name, start);
    return func && { func, lineAt: (row) => lineAt(rows, start, row) ?? func.firstLine };
  }

  /** Its code object is named where it is defined, or else in its `catch`. */
  #describe({ filename, source }: Script, rows: string[], name: string, start: number): PythonFunction | undefined {
    const mention = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}code\\d*`);
    const variable = mention.exec(rows.find((text, row) => row >= start && mention.test(text)) ?? "")?.[0];
    const declared = variable && new RegExp(` ${variable.replaceAll("$", "\\$")} = .*?, (".*?"), (\\d+)`).exec(source);
    if (!declared) return undefined;
    const func = { filename, firstLine: Number(declared[2]), qualname: JSON.parse(declared[1]) as string };
    const key = JSON.stringify(func);
    if (!this.#functions.has(key)) this.#functions.set(key, func);
    return this.#functions.get(key);
  }
}

/** The last line that the code noted on its way to this row, leaving aside the blocks that it passed. */
function lineAt(rows: string[], start: number, last: number): number | undefined {
  let indent = Infinity;
  for (let row = Math.min(last, rows.length - 1); row >= start; row--) {
    if (indentOf(rows[row]) > indent) continue;
    indent = indentOf(rows[row]);
    const noted = /\$line = (\d+)/.exec(rows[row]);
    if (noted) return Number(noted[1]);
  }
  return undefined;
}
