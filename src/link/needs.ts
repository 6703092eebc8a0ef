import { RUNTIME_SPECIFIER } from "../emit/specifiers.ts";

export interface RuntimeNeeds {
  helpers: string[];
  builtins: string[];
  /** Python names in the code, among them the special methods and the globals that the source never spells out. */
  mentions: string[];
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
    mentions: captured(code, /"([A-Za-z_]\w*)"/g),
  };
}
