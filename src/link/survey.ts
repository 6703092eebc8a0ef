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
  /** Whether it may keep a dataclass's `Field`, or ask for validation. Either would show the field's type. */
  showsFields: boolean;
}

/** `declared` has the callees of the calls that give annotated names their values, as in `x: int = field()`. */
function showsField(node: Node, declared: Set<Node>): boolean {
  if (node.kind === "AnnAssign" && node.value?.kind === "Call") declared.add(node.value.func);
  if (node.kind === "keyword") return node.arg === "validate";
  if (node.kind === "alias") return node.name === "field" && node.asname !== null;
  const name = node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : "";
  return name === "field" && !declared.has(node);
}

export function surveyOf(tree: Module): Survey {
  const [inCode, inAnnotations] = [noClassUses(), noClassUses()];
  const finder = new ClassUseFinder(tree);
  const declared = new Set<Node>();
  let showsFields = false;
  const visit = (node: Node, uses: ClassUses): void => {
    showsFields ||= showsField(node, declared);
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
  return {
    imports,
    names: [...names],
    computesNames,
    escapes: escapingImports(tree),
    inCode,
    inAnnotations,
    showsFields,
  };
}
