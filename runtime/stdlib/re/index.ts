// The module `re`.
import {
  attributeError,
  computed,
  func,
  getattr,
  getitem,
  linked,
  type Member,
  type Members,
  nativeModule,
  type PyModule,
  setattr,
  str,
  strValue,
  toArray,
  typeError,
  type Value,
} from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { importModule } from "../../modules/index.ts";
import { bufferText, bytesLiteral } from "../../types/bytes/bytes.ts";
import { compile, purge, referenceModule } from "./cache.ts";
import { FULL_MATCH, MATCH, SEARCH } from "./engine.ts";
import { patternErrorType } from "./error.ts";
import { matchType } from "./match.ts";
import { patternType } from "./pattern.ts";
import { findall, finditer, split } from "./scanning.ts";
import { sub, subn } from "./substitute.ts";

const SPECIAL = /[()[\]{}?*+\-|^$\\.&~# \t-\r]/g;

function escape(pattern: Value): Value {
  const text = strValue(pattern);
  const escaped = (text ?? bufferText(pattern)).replace(SPECIAL, "\\$&");
  return text === undefined ? bytesLiteral(escaped) : escaped;
}

function finder(mode: number): Member {
  return func("pattern, string, flags?", (pattern: Value, string: Value, flags?: Value) =>
    compile(pattern, flags).find(mode, string),
  );
}

type Options = [limit: Value | undefined, flags: Value | undefined];

/** The limit and the flags, which may still be given by position, with a warning. */
function positionalOptions(title: string, required: number, limit: string, extra: Value[], named: Options): Options {
  for (const [position, name] of [limit, "flags"].slice(0, extra.length).entries()) {
    if (named[position] !== undefined) throw typeError(`${title}() got multiple values for argument '${name}'`);
    named[position] = extra[position];
  }
  if (extra.length > 2) {
    const given = required + extra.length;
    throw typeError(
      `${title}() takes from ${required} to ${required + 2} positional arguments but ${given} were given`,
    );
  }
  warn(deprecationWarningType, `'${limit}' is passed as positional argument`);
  return named;
}

function substitution(title: string, substitute: typeof sub): Member {
  return func(
    "pattern, repl, string, *args, count?, flags?",
    (pattern: Value, repl: Value, string: Value, extra: Value[], count?: Value, flags?: Value) => {
      if (extra.length > 0) [count, flags] = positionalOptions(title, 3, "count", extra, [count, flags]);
      return substitute(compile(pattern, flags), repl, string, count);
    },
  );
}

function splitFunction(pattern: Value, string: Value, extra: Value[], maxsplit?: Value, flags?: Value): Value {
  if (extra.length > 0) [maxsplit, flags] = positionalOptions("split", 2, "maxsplit", extra, [maxsplit, flags]);
  return split(compile(pattern, flags), string, maxsplit);
}

function flag(name: string): Value {
  return getitem(getattr(importModule("re._flags"), "RegexFlag"), name);
}

/** These are made when they are first read, so that a program that has no use for them does not load `enum`. */
const lazyMembers = (): Members =>
  linked({
    RegexFlag: computed(() => getattr(importModule("re._flags"), "RegexFlag")),
    NOFLAG: computed(() => flag("NOFLAG")),
    ASCII: computed(() => flag("ASCII")),
    A: computed(() => flag("ASCII")),
    IGNORECASE: computed(() => flag("IGNORECASE")),
    I: computed(() => flag("IGNORECASE")),
    LOCALE: computed(() => flag("LOCALE")),
    L: computed(() => flag("LOCALE")),
    UNICODE: computed(() => flag("UNICODE")),
    U: computed(() => flag("UNICODE")),
    MULTILINE: computed(() => flag("MULTILINE")),
    M: computed(() => flag("MULTILINE")),
    DOTALL: computed(() => flag("DOTALL")),
    S: computed(() => flag("DOTALL")),
    VERBOSE: computed(() => flag("VERBOSE")),
    X: computed(() => flag("VERBOSE")),
    DEBUG: computed(() => flag("DEBUG")),
    Scanner: computed(() => getattr(importModule("re._scanner"), "Scanner")),
    _compiler: computed(() => referenceModule("_compiler")),
    _constants: computed(() => referenceModule("_constants")),
    _parser: computed(() => referenceModule("_parser")),
  });

function loadMember(module: PyModule, name: string): Value {
  const members = lazyMembers();
  if (!Object.hasOwn(members, name)) throw attributeError(`module 're' has no attribute '${name}'`, module, name);
  const value = (members[name] as Member).build(name, undefined as never);
  setattr(module, name, value);
  return value;
}

const FUNCTIONS = "match fullmatch search sub subn split findall finditer compile purge escape error Pattern Match";
const CONSTANTS =
  "A I L M S X U ASCII IGNORECASE LOCALE MULTILINE DOTALL VERBOSE UNICODE NOFLAG RegexFlag PatternError";

export default nativeModule("re", (module) => [
  { __getattr__: func("name, /", (name: Value) => loadMember(module, str(name))) },
  linked({
    __doc__: "Regular expressions.",
    __version__: "2.2.1",
    __all__: computed(() => `${FUNCTIONS} ${CONSTANTS}`.split(" ")),
    __dir__: func("", () => [...new Set([...toArray(getattr(module, "__dict__")), ...Object.keys(lazyMembers())])]),
    match: finder(MATCH),
    fullmatch: finder(FULL_MATCH),
    search: finder(SEARCH),
    sub: substitution("sub", sub),
    subn: substitution("subn", subn),
    split: func("pattern, string, *args, maxsplit?, flags?", splitFunction),
    findall: func("pattern, string, flags?", (pattern: Value, string: Value, flags?: Value) =>
      findall(compile(pattern, flags), string),
    ),
    finditer: func("pattern, string, flags?", (pattern: Value, string: Value, flags?: Value) =>
      finditer(compile(pattern, flags), string),
    ),
    compile: func("pattern, flags?", compile),
    _compile: func("pattern, flags", compile),
    purge: func("", purge),
    escape: func("pattern", escape),
    error: patternErrorType,
    PatternError: patternErrorType,
    Pattern: patternType,
    Match: matchType,
  }),
]);
