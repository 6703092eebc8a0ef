// `re.compile`, and the patterns that it remembers.
import { and, callMethod, index, strValue, truth, typeError, type Value, valueError } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { Pattern } from "./pattern.ts";
import { DEBUG, VERBOSE } from "./syntax.ts";

const CAPACITY = 512;

/** By flags, complemented for bytes, and then by source. */
const patterns = new Map<number, Map<string, Pattern>>();

export function purge(): void {
  patterns.clear();
}

/** CPython's own parser and compiler, which no bundle holds unless it asks for them. */
export function referenceModule(name: string): Value {
  return importModule(`re.${name}`);
}

function compileAfresh(source: Value, flags: number): Pattern {
  if (strValue(source) === undefined && !(source instanceof PyBytes)) {
    throw typeError("first argument must be string or compiled pattern");
  }
  // What DEBUG prints is CPython's own tree and bytecode.
  if (flags & DEBUG) return callMethod(referenceModule("_compiler"), "compile", source, flags) as Pattern;
  return new Pattern(source, flags);
}

function flagBits(flags: Value): number {
  // For flags that are no integer, CPython's error is that of the first operator that it applies to them.
  if (typeof flags === "string" || flags === null) and(flags, VERBOSE);
  return Number(index(flags));
}

export function compile(source: Value, givenFlags: Value = 0): Pattern {
  if (source instanceof Pattern) {
    if (truth(givenFlags)) throw valueError("cannot process flags argument with a compiled pattern");
    return source;
  }
  const flags = givenFlags === 0 ? 0 : flagBits(givenFlags);
  const text = typeof source === "string" ? source : source?.constructor === PyBytes && (source as PyBytes).text;
  if (text === false || flags & DEBUG) return compileAfresh(source, flags);
  const key = typeof source === "string" ? flags : ~flags;
  let known = patterns.get(key);
  if (known === undefined) patterns.set(key, (known = new Map<string, Pattern>()));
  let pattern = known.get(text);
  if (pattern === undefined) {
    known.set(text, (pattern = compileAfresh(source, flags)));
    if (known.size > CAPACITY) known.delete(known.keys().next().value!);
  }
  return pattern;
}
