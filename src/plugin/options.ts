import { InputError } from "../project/input-error.ts";

export interface PluginOptions {
  /** More folders to find modules in, from the project's root. */
  path?: string | string[];
  /** Plain CPython 3.14, with no extensions. */
  strict?: boolean;
  /** Modules that are imported under computed names. `builtins` keeps every builtin method. */
  include?: string | string[];
}

export interface Settings {
  path: string[];
  strict: boolean;
  include: string[];
}

function listOf(name: string, value: unknown = []): string[] {
  const list: unknown[] = [value].flat();
  if (list.every((item) => typeof item === "string")) return list;
  throw new InputError(`py2js: the option '${name}' takes a string or a list of strings`);
}

/** A bundler's configuration is often plain JavaScript, so nothing has checked it. */
export function settingsFrom({ path, strict = false, include, ...others }: PluginOptions = {}): Settings {
  const unknown = Object.keys(others).at(0);
  if (unknown) throw new InputError(`py2js: unknown option '${unknown}': the options are path, strict and include`);
  if (typeof strict !== "boolean") throw new InputError("py2js: the option 'strict' takes true or false");
  return { path: listOf("path", path), strict, include: listOf("include", include) };
}
