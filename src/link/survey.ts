// What a build must know of one of the user's files, and can know before it is compiled.
import { type ClassUses, ClassUseFinder, noClassUses } from "../analyze/class-uses.ts";
import { type ImportRequest, findImportRequests } from "../analyze/import-requests.ts";
import { findMentions } from "../analyze/mentions.ts";
import { annotationOf } from "../analyze/typing-imports.ts";
import type { Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { escapingImports } from "./escapes.ts";

export interface Survey {
  imports: ImportRequest[];
  /** The attribute names that it mentions, other than in a `from` import at its top level. */
  names: string[];
  computesNames: boolean;
  /** The imported names that it uses as values. */
  escapes: string[];
  inCode: ClassUses;
  inAnnotations: ClassUses;
}

export function surveyOf(tree: Module): Survey {
  const [inCode, inAnnotations] = [noClassUses(), noClassUses()];
  const finder = new ClassUseFinder(tree);
  const visit = (node: Node, uses: ClassUses): void => {
    finder.note(node, uses);
    const annotation = annotationOf(node);
    forEachChildOfChain(node, (child) => visit(child, child === annotation ? inAnnotations : uses));
  };
  visit(tree, inCode);
  const { names, computesNames } = findMentions({
    ...tree,
    body: tree.body.filter(({ kind }) => kind !== "ImportFrom"),
  });
  const imports = findImportRequests(tree);
  return { imports, names: [...names], computesNames, escapes: escapingImports(tree), inCode, inAnnotations };
}
