// How far a RegExp can stand in for a pattern. JavaScript's rules differ from Python's in these ways:
//
//   - Each turn of a repeat forgets the groups of the turn before.
//   - A turn that consumes nothing is refused, where Python takes it and ends the repeat.
//   - A reference to a group that is not set matches the empty string, where Python's fails.
//   - A look-behind is matched from right to left.
//   - There are no conditions, and no references that ignore case by Python's rules.
import { canBeEmpty, childrenOf, contains, type Node, type Repeat, widthOf } from "./syntax.ts";

/** With "bounds", a RegExp finds where the match is, but not what its groups hold. */
export type Fidelity = "exact" | "bounds" | "none";

/** Whether a node tries every way to consume something before any way to consume nothing. */
export function triesEmptyLast(node: Node): boolean {
  if (!canBeEmpty(node)) return true;
  switch (node.kind) {
    case "repeat":
      return (!node.lazy || node.min === node.max) && triesEmptyLast(node.body);
    case "choice":
      return !node.items.slice(0, -1).some(canBeEmpty) && triesEmptyLast(node.items.at(-1)!);
    case "look":
    case "atomic":
      return true;
    default:
      return childrenOf(node).every(triesEmptyLast);
  }
}

export function isGroup(node: Node): boolean {
  return node.kind === "group";
}

/** The groups that every match of a node sets. */
function certainGroups(node: Node): number[] {
  const optional = node.kind === "repeat" ? node.min === 0 : node.kind === "look" && node.negated;
  if (optional || node.kind === "choice") return [];
  const inner = childrenOf(node).flatMap(certainGroups);
  return node.kind === "group" ? [node.index, ...inner] : inner;
}

function repeatFidelity({ body, min, max }: Repeat, behind: boolean): Fidelity {
  if (max <= 1) return "exact";
  const mayEndEmpty = max > min && canBeEmpty(body);
  if (mayEndEmpty && !triesEmptyLast(body)) return "none";
  const certain = mayEndEmpty || behind ? [] : certainGroups(body);
  return contains(body, (node) => node.kind === "group" && !certain.includes(node.index)) ? "bounds" : "exact";
}

export function fidelityOf(root: Node): Fidelity {
  const found = new Set<Fidelity>();
  const hasReference = contains(root, (node) => node.kind === "reference");
  const visit = (node: Node, certain: readonly number[], behind: boolean): void => {
    if (node.kind === "repeat") found.add(repeatFidelity(node, behind));
    if (node.kind === "condition" || (node.kind === "atomic" && behind)) found.add("none");
    // A RegExp walks back step by step even where the text is too short, which makes a search quadratic.
    if (node.kind === "look" && node.behind && widthOf(node.body)[0] > 1000) found.add("none");
    if (node.kind === "reference" && (node.folding || !certain.includes(node.index))) found.add("none");
    for (const child of childrenOf(node)) {
      visit(child, certain, node.kind === "look" ? node.behind : behind);
      if (hasReference && node.kind === "sequence") certain = certain.concat(certainGroups(child));
    }
  };
  visit(root, [], false);
  if (found.has("none")) return "none";
  return found.has("bounds") ? (hasReference ? "none" : "bounds") : "exact";
}
