// What CPython's `re._parser` and `re._compiler` need, for the packages that use those to analyse patterns.
import { func, index, linked, type Member, nativeModule, notImplementedError, type Value } from "../core/index.ts";
import { lowerCase } from "./re/case-folding.ts";
import { Pattern } from "./re/pattern.ts";
import { type Folding, MAXGROUPS, MAXREPEAT } from "./re/syntax.ts";

function toLower(folding: Folding): Member {
  return func("character, /", (character: Value) => lowerCase(Number(index(character)), folding));
}

function isCased(folding: Folding): Member {
  return func("character, /", (character: Value) => {
    const text = String.fromCodePoint(Number(index(character)));
    return (folding === "unicode" || text < "\x80") && (text.toLowerCase() !== text || text.toUpperCase() !== text);
  });
}

/** The bytecode is of no use here, so the source is parsed again. */
function compile(pattern: Value, flags: Value): Value {
  if (pattern === null) throw notImplementedError("py2js compiles a pattern from its source, not from a parsed tree");
  return new Pattern(pattern, Number(index(flags)));
}

export default nativeModule("_sre", () =>
  linked({
    MAGIC: 20230612,
    CODESIZE: 4,
    MAXREPEAT: MAXREPEAT,
    MAXGROUPS: MAXGROUPS,
    getcodesize: func("", () => 4),
    compile: func("pattern, flags, code, groups, groupindex, indexgroup", compile),
    ascii_tolower: toLower("ascii"),
    unicode_tolower: toLower("unicode"),
    ascii_iscased: isCased("ascii"),
    unicode_iscased: isCased("unicode"),
  }),
);
