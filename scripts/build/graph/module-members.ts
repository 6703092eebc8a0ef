// A computed name may reach any method of any value, but only the members of the modules that the code has imported.
import {
  ANY_METHOD,
  type Piece,
  type RuntimeGraph,
  type Table,
  calledFact,
  nameFact,
  wholeFact,
} from "../../../src/link/graph.ts";
import type { Declarations } from "./declarations.ts";
import type { Owners } from "./owners.ts";

/** Its own tables, and not those inside their members. */
function tablesOf(piece: Piece): Table[] {
  return piece.code.flatMap((part) => (typeof part === "string" ? [] : "members" in part ? [part] : tablesOf(part)));
}

export function openTablesToComputedNames(graph: RuntimeGraph, declarations: Declarations, owners: Owners): void {
  for (const unit of graph.units) {
    const tables = tablesOf(unit);
    const modules =
      tables.length > 0 ? owners.of(unit, (variable) => declarations.isNativeModule(variable)) : undefined;
    for (const member of modules ? tables.flatMap((table) => table.members) : []) {
      member.needs = member.needs.map((group) => [
        ...group.filter((fact) => fact !== ANY_METHOD),
        ...modules!.map(wholeFact),
      ]);
      // It may fetch the attribute of the same name from a module that is written in Python.
      member.implies.push(nameFact(member.name));
    }
  }
}

/** `pickle`, which may call any class, asks `builtins` for a value by the name that the value itself gives. */
export function listLinkedBuiltins(graph: RuntimeGraph): void {
  const tables = graph.units.filter(({ file }) => file === "runtime/stdlib/builtins.ts").flatMap(tablesOf);
  for (const member of tables.flatMap(({ members }) => members).filter(({ name }) => !name.includes(" ")))
    member.needs = [member.implies[0], calledFact()].map((fact) => [...member.needs[0], fact]);
}
