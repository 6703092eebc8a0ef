// "Did you mean" for misspelt names, attributes and imports.
import {
  builtinValues,
  globalsDict,
  infoOf,
  isError,
  special,
  typeOf,
  type PyCode,
  type PyException,
  toArray,
  type Value,
} from "../core/index.ts";
import { sysModules } from "../modules/registry.ts";
import { fieldOf } from "./base.ts";
import { closestName } from "./closest-name.ts";
import { displayExtensions } from "./display.ts";
import { attributeErrorType, importErrorType, nameErrorType } from "./types.ts";

function strings(values: Iterable<Value>): string[] {
  return Array.from(values).filter((value) => typeof value === "string");
}

function raisingCode(error: PyException): PyCode | undefined {
  let link = error.traceback;
  while (link?.next) link = link.next;
  return link?.code;
}

function closestAttribute(owner: Value | undefined, name: string, showsPrivate: boolean): string | undefined {
  if (owner === undefined) return undefined;
  let names: string[];
  try {
    names = strings(toArray(special(owner, "__dir__")!(owner))).sort();
  } catch {
    return undefined;
  }
  return closestName(
    name,
    showsPrivate || name.startsWith("_") ? names : names.filter((other) => !other.startsWith("_")),
  );
}

function guess(error: PyException, name: string, builtinNames: readonly string[]): string | undefined {
  const code = raisingCode(error);
  if (isError(error, attributeErrorType)) {
    // Inside one of its own methods, an object's private names are candidates too.
    const owner = error.fields?.obj;
    const isOwnMethod = owner !== undefined && code?.qualname.endsWith(`${infoOf(typeOf(owner)).name}.${code.name}`);
    return closestAttribute(owner, name, isOwnMethod === true);
  }
  if (code === undefined) return undefined;
  const globals = strings(globalsDict(code.unit.globals).keys());
  return closestName(name, [
    ...code.signature.names,
    ...globals,
    ...new Set([...builtinNames, ...builtinValues.keys()]),
  ]);
}

/** Turns the suggestions on. A bundle goes without them, unless it asks. */
export function enableSuggestions(builtinNames: readonly string[], isLibraryModule: (name: string) => boolean): void {
  displayExtensions.suggestion = (error) => {
    const isImport = isError(error, importErrorType);
    const isName = isError(error, nameErrorType);
    const name = fieldOf(error, isImport ? "name_from" : "name");
    if (typeof name !== "string" || !(isImport || isName || isError(error, attributeErrorType))) return undefined;
    const meant = isImport
      ? closestAttribute(sysModules().get(fieldOf(error, "name")), name, false)
      : guess(error, name, builtinNames);
    const hint = meant === undefined ? "" : `. Did you mean: '${meant}'?`;
    if (!isName || !isLibraryModule(name)) return hint;
    return `${hint}${hint ? " Or did" : ". Did"} you forget to import '${name}'?`;
  };
}
