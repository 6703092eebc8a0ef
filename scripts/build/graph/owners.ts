import type { Branch, Piece, RuntimeGraph, Unit } from "../../../src/link/graph.ts";

export function branchesOf(piece: Piece): Branch[] {
  return piece.code.flatMap((part) => (typeof part === "string" ? [] : "members" in part ? part.members : [part]));
}

/** Finds the type or the module that a table of members belongs to, though the table is in a function of its own. */
export class Owners {
  readonly #users = new Map<string, Set<Unit>>();

  constructor({ units }: RuntimeGraph) {
    const note = (unit: Unit, piece: Piece): void => {
      for (const fact of piece.implies) this.#users.set(fact, (this.#users.get(fact) ?? new Set<Unit>()).add(unit));
      for (const branch of branchesOf(piece)) note(unit, branch);
    };
    for (const unit of units) note(unit, unit);
  }

  /** The variables of the owners that reach the unit, or undefined if anything else does. */
  of(unit: Unit, isOwner: (variable: string) => boolean, depth = 3): string[] | undefined {
    const [variable] = unit.keptBy;
    if (isOwner(variable)) return [variable];
    const users = depth > 0 ? this.#users.get(variable) : undefined;
    const owners = users && [...users].map((user) => this.of(user, isOwner, depth - 1));
    return owners?.every((found) => found !== undefined) ? [...new Set(owners.flat())] : undefined;
  }
}
