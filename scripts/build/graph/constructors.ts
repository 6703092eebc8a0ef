// Every program has ints and strings, but most never call `str` or `type`, whose constructors reach much of the
// runtime. So a constructor is kept only if its type may be called.
import { type Branch, type Piece, type RuntimeGraph, type Unit, calledFact } from "../../../src/link/graph.ts";
import type { Declarations } from "./declarations.ts";

/** The properties of a table of members, or of a type's spec, that only calling the type can reach. */
const CONSTRUCTOR_KEYS = new Set(["__new__", "__init__", "construct"]);

function constructorsIn(piece: Piece): (Branch & { name: string })[] {
  const branches = piece.code.flatMap((part) =>
    typeof part === "string" ? [] : "members" in part ? part.members : [part],
  );
  return branches.filter(
    (branch): branch is Branch & { name: string } => "name" in branch && CONSTRUCTOR_KEYS.has(branch.name as string),
  );
}

/** A type's spec names its bases, whose constructors it may inherit. They are called only if the type is. */
function passCallsToBases(type: Unit, hasOwnNew: boolean): void {
  const calls = type.implies.filter((fact) => fact.endsWith(calledFact()));
  type.implies = type.implies.filter((fact) => !calls.includes(fact));
  if (calls.length === 0 && !hasOwnNew) calls.push(calledFact("objectType"));
  type.code.push({ needs: [[calledFact(type.keptBy[0])]], implies: calls, code: [], otherwise: "" });
}

export function requireCallsForConstructors(graph: RuntimeGraph, declarations: Declarations): void {
  const users = new Map<string, Unit[]>();
  const note = (unit: Unit, piece: Piece): void => {
    for (const fact of piece.implies) users.set(fact, [...(users.get(fact) ?? []), unit]);
    for (const part of piece.code) {
      if (typeof part !== "string") for (const inner of "members" in part ? part.members : [part]) note(unit, inner);
    }
  };
  for (const unit of graph.units) note(unit, unit);

  /** The types whose specs reach the unit, or undefined if anything else does. */
  const ownersOf = (unit: Unit, depth: number): string[] | undefined => {
    const [variable] = unit.keptBy;
    if (declarations.isBuiltinType(variable)) return [variable];
    const owners = depth > 0 ? users.get(variable)?.map((user) => ownersOf(user, depth - 1)) : undefined;
    return owners?.every((found) => found !== undefined) ? owners.flat() : undefined;
  };

  const withOwnNew = new Set<string>();
  const refusal = graph.exports.leftOutConstructor;
  for (const unit of graph.units) {
    const constructors = constructorsIn(unit);
    const owners = constructors.length > 0 ? ownersOf(unit, 3) : undefined;
    if (owners === undefined) continue;
    unit.implies.push(refusal);
    for (const branch of constructors) {
      branch.needs = [[calledFact(), ...new Set(owners.map(calledFact))]];
      branch.otherwise = `${branch.name}: () => ${refusal}()`;
      if (branch.name === "__new__") for (const owner of owners) withOwnNew.add(owner);
    }
  }
  for (const unit of graph.units) {
    if (declarations.isBuiltinType(unit.keptBy[0])) passCallsToBases(unit, withOwnNew.has(unit.keptBy[0]));
  }
}
