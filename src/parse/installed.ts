// What the parser takes from the installed package when it runs on Node.

export type CharacterLookup = (name: string) => string | undefined;

/** Asked for at run time, so that a bundler for the browser has nothing to resolve. */
export function nodeRequire(): NodeJS.Require | undefined {
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  return host?.getBuiltinModule?.("node:module").createRequire(import.meta.url);
}

/** The table of Unicode names is large, so it is loaded by the first `\N{...}`. A bundled compiler has none. */
export function installedCharacterNames(): CharacterLookup | undefined {
  try {
    return (nodeRequire()?.("#unicode-names") as { characterNamed: CharacterLookup } | undefined)?.characterNamed;
  } catch {
    return undefined;
  }
}
