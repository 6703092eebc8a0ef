// Every program has ints and strings, but most never call `str` or `type`, whose constructors reach much of the
// runtime. So a constructor is kept only if its type may be called, and `list[int]` only if `list` may be subscripted.
import {
  type Member,
  type Piece,
  type RuntimeGraph,
  type Unit,
  calledFact,
  convertsFact,
  subscriptedFact,
} from "../../../src/link/graph.ts";
import type { Declarations } from "./declarations.ts";
import { type Owners, branchesOf } from "./owners.ts";

/** The properties of a table of members, or of a type's spec, that only the type itself can reach. */
const CONSTRUCTOR_KEYS = new Set(["__new__", "__init__", "construct", "__class_getitem__"]);

function constructorsIn(piece: Piece): Member[] {
  return branchesOf(piece).filter((branch): branch is Member => CONSTRUCTOR_KEYS.has((branch as Member).name));
}

/** A type's spec names its bases, whose constructors it may inherit. They are called only if the type is. */
function passCallsToBases(type: Unit, hasOwnNew: boolean): void {
  for (const factOf of [calledFact, subscriptedFact]) {
    const passed = type.implies.filter((fact) => fact.endsWith(factOf("")));
    type.implies = type.implies.filter((fact) => !passed.includes(fact));
    if (factOf === calledFact && passed.length === 0 && !hasOwnNew) passed.push(calledFact("objectType"));
    type.code.push({ needs: [[factOf(type.keptBy[0])]], implies: passed, code: [], otherwise: "" });
  }
}

export function requireCallsForConstructors(graph: RuntimeGraph, declarations: Declarations, tables: Owners): void {
  const withOwnNew = new Set<string>();
  const refusal = graph.exports.leftOutConstructor;
  for (const unit of graph.units) {
    const constructors = constructorsIn(unit);
    const owners =
      constructors.length > 0 ? tables.of(unit, (variable) => declarations.isBuiltinType(variable)) : undefined;
    if (owners === undefined) continue;
    unit.implies.push(refusal);
    for (const branch of constructors) {
      branch.otherwise = `${branch.name}: () => ${refusal}()`;
      if (branch.name === "__class_getitem__") branch.needs.push([calledFact(), ...owners.map(subscriptedFact)]);
      else branch.needs = [[calledFact(), ...owners.map(calledFact)]];
      if (branch.name === "construct") branch.needs[0].push(...owners.map(convertsFact));
      if (branch.name === "__new__") for (const owner of owners) withOwnNew.add(owner);
    }
  }
  for (const unit of graph.units) {
    if (declarations.isBuiltinType(unit.keptBy[0])) passCallsToBases(unit, withOwnNew.has(unit.keptBy[0]));
  }
}
