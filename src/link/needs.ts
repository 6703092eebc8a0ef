import { RUNTIME_SPECIFIER } from "../emit/specifiers.ts";

export interface RuntimeNeeds {
  helpers: string[];
  builtins: string[];
  /** The special methods that it names to helpers, which the source need not spell out. */
  specialNames: string[];
  /** The globals that it reads and may not have bound, which a `*` import may supply. */
  globals: string[];
  /** The names of the keyword arguments that it passes. */
  keywords: string[];
  /** Whether one of its signatures may end in `**kwargs`. */
  collectsKeywords: boolean;
  /** The properties of the runtime's objects that it uses. */
  properties: string[];
}

const captured = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].map((match) => match[1])),
];

/** What a generated ES module needs of the runtime. The emitter puts the import of helpers on the first line. */
export function runtimeNeeds(code: string): RuntimeNeeds {
  const firstLine = code.slice(0, code.indexOf("\n"));
  return {
    helpers: firstLine.endsWith(`from "${RUNTIME_SPECIFIER}";`) ? captured(firstLine, /([\w$]+) as /g) : [],
    builtins: captured(code, /\$builtins\.(\w+)/g),
    specialNames: captured(code, /(?<!\$(?:setitem|findName|code|storeGlobal)\([\w$]+, |\[)"(__\w+__)"/g),
    keywords: captured(code, /\$KeywordSite\(\d+, \[([^\]]*)/g).flatMap((list) => list.match(/\w+/g) ?? []),
    collectsKeywords: /\*\*[^\s"]+"/.test(code),
    properties: captured(code, /\.([a-z][a-zA-Z\d]*)/g),
    globals: captured(code, /\$(?:load|find)Global\([\w$]+, "(\w+)"/g),
  };
}
