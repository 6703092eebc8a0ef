import { type ClassUses, ClassUseFinder, noClassUses } from "../../analyze/class-uses.ts";
import { type ImportRequest, findImportRequests } from "../../analyze/import-requests.ts";
import { protocolMembers } from "../../analyze/mentions.ts";
import type { Call, Module, Node } from "../../parse/ast.ts";
import { forEachChild } from "../../parse/walk.ts";
import { type Definition, fillsAll, findDefinitions } from "./definitions.ts";
import { dottedName } from "./names.ts";

/** What some code needs in order to run. */
export interface Needs {
  /** The variables that it reads. */
  loads: string[];
  /** The attribute names that it may look up. */
  mentions: string[];
  imports: ImportRequest[];
  computesNames: boolean;
  classUses: ClassUses;
}

export interface Section extends Definition, Needs {
  /** The index of the class or the block that it is in, or -1 if that is always kept. */
  owner: number;
}

/** A library module cut into its definitions, in the order of `findDefinitions`, and the rest, which always runs. */
export interface Outline {
  sections: Section[];
  rest: Needs;
}

const LOOKS_UP = /^(getattr|hasattr)$/;

const noNeeds = (): Needs => ({ loads: [], mentions: [], imports: [], computesNames: false, classUses: noClassUses() });

/** The library's messages are full of words such as "open" and "format", so only strings that are names count. */
function namesIn(text: string): string[] {
  if (/^[\w.]+(_%s)?$/.test(text)) return text.replace("%s", "").split(".");
  return [...text.matchAll(/\{[^{}\s]*\}/g)].flatMap(([field]) => field.split(/[.!:}]/).slice(1));
}

function splitWords({ func }: Call): string[] {
  const text =
    func.kind === "Attribute" && func.attr === "split" && func.value.kind === "Constant" ? func.value.value : undefined;
  return text?.type === "str" ? (text.value.match(/\w+/g) ?? []) : [];
}

export function outlineOf(tree: Module): Outline {
  const definitions = findDefinitions(tree);
  const sections = new Map(
    [...definitions].map(([node, found]): [Node, Section] => [node, { ...found, ...noNeeds(), owner: -1 }]),
  );
  const indexes = new Map([...sections.values()].map((section, index): [Needs, number] => [section, index]));
  const requests = new Map<string, ImportRequest[]>();
  for (const request of findImportRequests(tree)) {
    const place = `${request.line}:${request.column}`;
    requests.set(place, [...(requests.get(place) ?? []), request]);
  }

  const finder = new ClassUseFinder(tree);
  const visit = (node: Node, outer: Needs, inAll: boolean): void => {
    const needs = sections.get(node) ?? outer;
    if (needs !== outer) (needs as Section).owner = indexes.get(outer) ?? -1;
    if (!inAll || node.kind !== "Constant") finder.note(node, needs.classUses);
    const imports = requests.get(`${node.line}:${node.column}`) ?? [];

    if (node.kind === "Import" || node.kind === "ImportFrom") {
      for (const alias of node.names) if (sections.has(alias)) sections.get(alias)!.owner = indexes.get(needs) ?? -1;
      // An import in a block that never runs has no request.
      for (const [index, alias] of imports.length > 0 ? node.names.entries() : []) {
        const owner = sections.get(alias) ?? needs;
        owner.imports.push(node.kind === "Import" ? imports[index] : { ...imports[0], names: [alias.name] });
        if (node.kind === "Import") owner.mentions.push(...alias.name.split(".").slice(1));
      }
      return;
    }
    if (node.kind === "Name" && node.ctx !== "Store") needs.loads.push(node.id);
    else if (node.kind === "AugAssign" && node.target.kind === "Name") needs.loads.push(node.target.id);
    else if (node.kind === "Attribute") needs.mentions.push(node.attr);
    else if (node.kind === "ClassDef") needs.mentions.push(...protocolMembers(node));
    else if (node.kind === "MatchClass") needs.mentions.push(...node.kwd_attrs);
    else if (node.kind === "Constant" && node.value.type === "str" && !inAll)
      needs.mentions.push(...namesIn(node.value.value));
    else if (node.kind === "Call") {
      needs.imports.push(...imports);
      needs.mentions.push(...splitWords(node));
      needs.computesNames ||= LOOKS_UP.test(dottedName(node.func)) && node.args[1]?.kind !== "Constant";
    }
    forEachChild(node, (child) => visit(child, needs, inAll || fillsAll(node)));
  };
  const rest = noNeeds();
  visit(tree, rest, false);
  // `__radd__ = __add__` reads a name of its class.
  for (const [node, section] of sections)
    if (section.kind === "method" && node.kind === "Assign") section.mentions.push(...section.loads);

  for (const needs of [rest, ...sections.values()]) {
    needs.loads = [...new Set(needs.loads)];
    needs.mentions = [...new Set(needs.mentions)];
  }
  return { sections: [...sections.values()], rest };
}
