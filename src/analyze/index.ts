// All that lowering needs to know about a file.
import type { Module, Name } from "../parse/ast.ts";
import { findSurelyBound } from "./definite-assignment.ts";
import { type Facts, findFacts } from "./facts.ts";
import { findFloatHints, type FloatHints } from "./float-hints.ts";
import { findFrameUses, type FrameUses } from "./frame-uses.ts";
import { findImportRequests, type ImportRequest } from "./import-requests.ts";
import { findLifetimes, type Lifetimes } from "./lifetimes.ts";
import { findMentions, type Mentions } from "./mentions.ts";
import { analyzeScopes, type Scopes } from "./scopes.ts";

export interface Analysis extends Facts, Mentions {
  scopes: Scopes;
  surelyBound: Set<Name>;
  floats: FloatHints;
  imports: ImportRequest[];
  lifetimes: Lifetimes;
  /** Only of a script. */
  frameUses: FrameUses | undefined;
  /** Under `from __future__ import annotations`. */
  stringifiesAnnotations: boolean;
}

export function analyze(
  tree: Module,
  options: { filename: string; source: string; moduleName?: string; futureAnnotations?: boolean },
): Analysis {
  const scopes = analyzeScopes(tree, options);
  const imports = findImportRequests(tree);
  const future = imports.some(
    ({ module, level, names }) => module === "__future__" && level === 0 && names.includes("annotations"),
  );
  const facts = findFacts(tree, scopes);
  const mentions = findMentions(tree);
  const isScript = options.moduleName === "__main__";
  return {
    scopes,
    floats: findFloatHints(tree, scopes, facts.walrusTargets),
    surelyBound: findSurelyBound(tree, scopes),
    imports,
    lifetimes: findLifetimes(tree, scopes, isScript),
    frameUses: isScript ? findFrameUses(options.source, scopes, mentions.names) : undefined,
    stringifiesAnnotations: future || options.futureAnnotations === true,
    ...facts,
    ...mentions,
  };
}
