import { join } from "node:path";
import type { Resolver } from "../resolver.ts";

/** The runtime has these without the `encodings` package. */
const BUILT_IN = /^(utf_(8|16|32)(_sig|_le|_be)?|ascii|latin_1)$/;
/** A text file keeps state between reads, and takes that from the package for all but these. */
const BUILT_IN_FOR_FILES = /^(utf_8|ascii|latin_1)$/;
const OPENS_FILES = /\b_?\$?(open|TextIOWrapper|read_text|write_text|reconfigure)\b/;
/** Without one of these, a string such as "greek" is just a string. */
const USES_CODECS = /\b(en|de)cod(e|ing)|\bcodecs\b|\$builtins\.(str|bytes|bytearray|open)\b|[$_](en|de)code\b/;

let aliases: Map<string, string> | undefined;

function aliasesIn(resolver: Resolver): Map<string, string> {
  const source = resolver.read(join(resolver.archive.path, "encodings", "aliases.py")).toString();
  return new Map([...source.matchAll(/^ +'([\w.]+)' *: *'(\w+)'/gm)].map(([, alias, module]) => [alias, module]));
}

/** Codecs are imported under computed names. These are the modules for the ones that generated code names in strings. */
export function codecModules(code: string, resolver: Resolver): string[] {
  if (!USES_CODECS.test(code)) return [];
  aliases ??= aliasesIn(resolver);
  const builtIn = OPENS_FILES.test(code) ? BUILT_IN_FOR_FILES : BUILT_IN;
  const modules = new Set<string>();
  for (const [, literal] of code.matchAll(/"([\w .-]{2,30})"/g)) {
    const normal = literal.toLowerCase().replaceAll(/[ -]+/g, "_");
    const codec = aliases.get(normal) ?? normal;
    const exists = resolver.archive.isFile(join(resolver.archive.path, "encodings", `${codec}.py`));
    if (exists && !builtIn.test(codec) && !/^(aliases|__init__|undefined)$/.test(codec))
      modules.add(`encodings.${codec}`);
    if (literal === "namereplace") modules.add("codecs").add("_unicode_names");
  }
  return [...modules];
}
