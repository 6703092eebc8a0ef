// Keeping a list of the running calls slows each of them, so only a script that could tell the difference has one.
import type { Scopes } from "./scopes.ts";

export interface FrameUses {
  /** It expects the recursion limit to be reached. */
  countsCalls: boolean;
  readsLocals: boolean;
}

const LOW_LIMIT = /\bsetrecursionlimit\(\s*\d{1,3}\s*\)/;

export function findFrameUses(source: string, scopes: Scopes, attributes: ReadonlySet<string>): FrameUses {
  return {
    countsCalls:
      scopes.module.variables.has("RecursionError") || (attributes.has("setrecursionlimit") && LOW_LIMIT.test(source)),
    readsLocals: attributes.has("f_locals") || attributes.has("getargvalues") || /\bcapture_locals\b/.test(source),
  };
}
