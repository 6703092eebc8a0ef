// Sending a function to another interpreter as code, for one that has no state. This needs the text of the generated
// module, which only `py2js run` has.
import { isPythonFunction, type PyModule, readGlobal, type Value } from "../../core/index.ts";
import { scripts } from "../../host/scripts.ts";
import { host } from "../../modules/host.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"/g;
const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const PROPERTY = /(?<!\.)\.[\p{ID_Start}$_][\p{ID_Continue}$]*|^ *[\p{ID_Continue}$]+:/gmu;
/** A declaration's first name, the bare names that follow it, and parameters. */
const DECLARATION =
  /\b(?:var|let|const) ([^=;]+)|\bfunction\*? ?([^()]*\([^()]*)\)|catch \(([^()]*)\)|^ +([^ =;(]+)[,;]$/gm;

const namesIn = (code: string): string[] => code.match(NAME) ?? [];
const withoutText = (code: string): string => code.replaceAll(STRING, '""');

function declaredIn(code: string): Set<string> {
  return new Set([...code.matchAll(DECLARATION)].flatMap(([, ...parts]) => namesIn(parts.join(" "))));
}

/**
 * A script that makes this function again, or None if it has defaults, a closure or (unless it may) globals.
 * It is the module's declarations, followed by the one `def`.
 */
export function scriptOfFunction(func: Value, mayUseGlobals: boolean): string | null {
  if (!isPythonFunction(func) || func.defaults?.length || func.kwdefaults?.size) return null;
  const { globals } = func.code.unit;
  const text = func.toString();
  const source = [...scripts.values()].find((each) => each.globals === globals && each.source.includes(text))?.source;
  if (source === undefined) return null;
  const at = source.indexOf(text);
  const code = /\$def\(([^ ]+), $/.exec(source.slice(Math.max(at - 500, 0), at))?.[1];
  const head = source.slice(0, source.search(/^ {4}(?:let |try \{|return )/m));
  if (code === undefined || !head.includes("$openModule(")) return null;

  const body = withoutText(text);
  const locals = declaredIn(body);
  const free = namesIn(body.replaceAll(PROPERTY, "")).filter((name) => !locals.has(name));
  const enclosing = declaredIn(withoutText(source.slice(head.length).replace(text, "")));
  const variables = new Set(namesIn(/^ {4}var (.*)/m.exec(head)?.[1] ?? ""));
  if (free.some((name) => enclosing.has(name) && !variables.has(name))) return null;
  if (Object.keys(func.closure ?? {}).length > 0) return null;

  const isBuiltin = (name: string): boolean =>
    head.includes(`${name}: [$builtins.`) && readGlobal(globals, name) === undefined;
  const usesGlobals = /Global\(\$module/.test(body) || free.some((name) => variables.has(name) && !isBuiltin(name));
  return usesGlobals && !mayUseGlobals ? null : `${head}return $def(${code}, ${text});\n});\n})`;
}

/** The function of such a script, with this module's globals. */
export function linkFunction(script: string, filename: string, module: PyModule): Value {
  return host.dynamic!.link(script, filename)(module as never, null);
}
