import { asAscii } from "./step.ts";

const IMPORT = /^import (?:([^;"]+) from )?("[^"]+");$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

function parseList(list: string): [string, string][] {
  const items = list.split(",").map((item) => item.trim());
  return items.filter(Boolean).map((item) => {
    const [name, alias = name] = item.split(" as ");
    return [name, alias];
  });
}

/**
 * Turns a chunk, as esbuild prints it, into a function that can be evaluated synchronously and from V8's code cache.
 *
 *   import { a as b } from "./x.js"; ...; export { c };   ->   const { a: b } = require("./x.js"); ...; return { c };
 *
 * Imports become constants, which V8 can inline. Those named in `mutable` are read through a getter at each use.
 */
export async function chunkToScript(chunk: string, mutable: ReadonlySet<string>): Promise<string> {
  // esbuild tells apart equal names by a number at the end.
  const isMutable = (name: string): boolean => mutable.has(name) || mutable.has(name.replace(/\d+$/, ""));
  const imports: string[] = [];
  const liveReads: Record<string, string> = {};
  let exports = "";

  let body = chunk.replace(IMPORT, (_statement, clause: string | undefined, specifier: string) => {
    const module = `__import${imports.length}`;
    const bindings = [`${module} = require(${specifier})`];
    const whole = /^(?:\* as )?([\w$]+)/.exec(clause ?? "");
    if (whole) bindings.push(`${whole[1]} = ${module}`);
    for (const [name, local] of parseList(/\{([^}]*)\}/.exec(clause ?? "")?.[1] ?? "")) {
      if (isMutable(name)) liveReads[local] = `${module}.${name}`;
      else bindings.push(`${local} = ${name === "default" ? module : `${module}.${name}`}`);
    }
    imports.push(`const ${bindings.join(", ")};`);
    return "";
  });
  body = body.replace(EXPORT, (_statement, list: string) => {
    exports = parseList(list)
      .map(([local, name]) => (isMutable(local) ? `get ${name}() { return ${local}; }` : `${name}: ${local}`))
      .join(", ");
    return "";
  });
  body += `\nreturn { ${exports} };`;
  if (Object.keys(liveReads).length > 0) {
    const { transform } = await import("esbuild");
    body = (await transform(body, { define: liveReads })).code;
  }
  return `(function (require, __fileurl) { "use strict"; ${imports.join(" ")}\n${asAscii(body)}\n})`;
}
