import {
  type Branch,
  type Fact,
  type Piece,
  type RuntimeGraph,
  type Unit,
  ANY_ASSIGNMENT,
  ANY_METHOD,
  ANY_PROPERTY,
  INTROSPECTED,
  nativeExport,
  wholeFact,
  calledFact,
} from "./graph.ts";

/** Why a piece is kept: the piece that needs it, or a description of the program's own need. */
export type Reason = Piece | string;

/**
 * Works out which pieces of the runtime a program needs, as the least set that is closed under three rules:
 * a declaration is kept when kept code refers to it, a member of a `linked` table when its name is mentioned, and a
 * branch when its test can succeed.
 */
export class Linker {
  readonly graph: RuntimeGraph;
  readonly kept = new Map<Piece, Reason>();
  /** The exports of the graph that the program refers to. */
  readonly exports = new Set<string>();
  readonly #facts = new Set<Fact>();
  readonly #unitsByFact = new Map<Fact, Unit[]>();
  /** The branches of kept code, by a fact that they lack. */
  readonly #waiting = new Map<Fact, Branch[]>();
  readonly #pending: Piece[] = [];

  constructor(graph: RuntimeGraph) {
    this.graph = graph;
    for (const unit of graph.units) for (const fact of unit.keptBy) append(this.#unitsByFact, fact, unit);
  }

  get isSettled(): boolean {
    return this.#pending.length === 0;
  }

  holds(fact: Fact): boolean {
    return this.#facts.has(fact);
  }

  /** Keeps an export, and gives its variable. */
  referTo(name: string, reason: Reason): string {
    if (!Object.hasOwn(this.graph.exports, name)) throw new Error(`the runtime does not export ${name}`);
    this.exports.add(name);
    this.#establish(this.graph.exports[name], reason);
    return this.graph.exports[name];
  }

  useExport(name: string, reason: Reason): void {
    this.#establish(calledFact(this.referTo(name, reason)), reason);
  }

  assume(reason: Reason, ...facts: Fact[]): void {
    for (const fact of facts) this.#establish(fact, reason);
  }

  keepDocstrings(reason: Reason): void {
    this.#establish(INTROSPECTED, reason);
  }

  /** For a program that computes names. */
  keepAllMethods(reason: Reason): void {
    this.assume(reason, ANY_METHOD, ANY_ASSIGNMENT, calledFact());
    this.useExport("partlyLinked", reason);
  }

  /** For a program that compiles code as it runs. */
  keepAllHelpers(reason: Reason): void {
    this.#establish(ANY_PROPERTY, reason);
    for (const name of Object.keys(this.graph.exports))
      if (!name.startsWith(nativeExport(""))) this.useExport(name, reason);
  }

  keepWholeModule(module: string, reason: Reason): void {
    this.#establish(wholeFact(this.graph.exports[nativeExport(module)]), reason);
  }

  /** Follows everything asked for so far, and returns the modules that the newly kept code imports. */
  settle(): [module: string, reason: Piece][] {
    const imports: [string, Piece][] = [];
    // Breadth first, so that the recorded reasons are short.
    for (const piece of this.#pending) {
      for (const fact of piece.implies) this.#establish(fact, piece);
      for (const module of piece.imports ?? []) imports.push([module, piece]);
      for (const part of piece.code) {
        if (typeof part === "string") continue;
        for (const branch of "members" in part ? part.members : [part]) this.#consider(branch, piece);
      }
    }
    this.#pending.length = 0;
    return imports;
  }

  #consider(branch: Branch, reason: Reason): void {
    const lacking = branch.needs.find((group) => !group.some((fact) => this.holds(fact)));
    if (lacking === undefined) this.#keep(branch, reason);
    for (const fact of lacking ?? []) append(this.#waiting, fact, branch);
  }

  #establish(fact: Fact, reason: Reason): void {
    if (this.#facts.has(fact)) return;
    this.#facts.add(fact);
    for (const unit of this.#unitsByFact.get(fact) ?? []) this.#keep(unit, reason);
    for (const branch of this.#waiting.get(fact) ?? []) this.#consider(branch, reason);
    this.#waiting.delete(fact);
  }

  #keep(piece: Piece, reason: Reason): void {
    if (this.kept.has(piece)) return;
    this.kept.set(piece, reason);
    this.#pending.push(piece);
  }
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
