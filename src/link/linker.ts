import { type Member, type Piece, type RuntimeGraph, type Table, type Unit } from "./graph.ts";

/** Why a piece is kept: the piece that needs it, or a description of the program's own need. */
export type Reason = Piece | string;

/**
 * Works out which pieces of the runtime a program needs. A declaration is kept when kept code refers to it. A member
 * of a `linked` table is kept when its table is, and the program or kept code mentions its name.
 */
export class Linker {
  readonly graph: RuntimeGraph;
  readonly kept = new Map<Piece, Reason>();
  /** The exports of the graph that the program refers to. */
  readonly exports = new Set<string>();
  readonly #unitsByVariable = new Map<string, Unit[]>();
  readonly #mentioned = new Map<string, Reason>();
  readonly #waiting = new Map<string, Member[]>();
  readonly #pending: Piece[] = [];
  readonly #imports: [module: string, reason: Piece][] = [];
  #keepsAll: Reason | undefined;

  constructor(graph: RuntimeGraph) {
    this.graph = graph;
    for (const unit of graph.units) for (const name of unit.keptBy) append(this.#unitsByVariable, name, unit);
  }

  get isSettled(): boolean {
    return this.#pending.length === 0;
  }

  useExport(name: string, reason: Reason): void {
    if (!Object.hasOwn(this.graph.exports, name)) throw new Error(`the runtime does not export ${name}`);
    this.exports.add(name);
    this.#use(this.graph.exports[name], reason);
  }

  mention(name: string, reason: Reason): void {
    if (this.#mentioned.has(name)) return;
    this.#mentioned.set(name, reason);
    for (const member of this.#waiting.get(name) ?? []) this.#keep(member, reason);
    this.#waiting.delete(name);
  }

  /** For a program that computes names. */
  mentionEverything(reason: Reason): void {
    this.#keepsAll ??= reason;
    for (const name of this.#waiting.keys()) this.mention(name, reason);
  }

  /** Follows everything asked for so far, and returns the modules that the newly kept code imports. */
  settle(): [module: string, reason: Piece][] {
    // Breadth first, so that the recorded reasons are the shortest.
    for (const piece of this.#pending) {
      for (const variable of piece.uses) this.#use(variable, piece);
      for (const name of piece.mentions) this.mention(name, piece);
      for (const module of piece.imports) this.#imports.push([module, piece]);
      for (const part of piece.code) if (typeof part !== "string") this.#open(part, piece);
    }
    this.#pending.length = 0;
    return this.#imports.splice(0);
  }

  #open(table: Table, owner: Piece): void {
    this.#use(this.graph.exports.partlyLinked, owner);
    for (const member of table.members) {
      if (this.#keepsAll !== undefined || this.#mentioned.has(member.name)) this.#keep(member, owner);
      else append(this.#waiting, member.name, member);
    }
  }

  #use(variable: string, reason: Reason): void {
    for (const unit of this.#unitsByVariable.get(variable) ?? []) this.#keep(unit, reason);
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
