// A finalizer needs its object after the last reference has gone, and JavaScript never gives a dead object back. So
// before a collection each object is copied and then held weakly, and a copy stands in for an original that died.
// What the objects refer to is treated alike, or a cycle through it would keep its original alive.
import { PyModule } from "../core/module.ts";
import { PyObject } from "../core/values.ts";

type Fields = Record<string, unknown>;

/** Beyond these, a cycle is left for the end of the program. */
const COPIES_FOR_EACH = 32;
const SPARE_COPIES = 2000;
const LONGEST_COPIED = 1000;

export class StandIn {
  declare readonly original: WeakRef<object>;
  declare readonly copy: object;
  /** The copy gets it only when it is needed. */
  declare readonly prototype: object | null;
  /** The fields of the copy that are empty until it is needed, so that they keep nothing alive. */
  declare readonly links: [key: string, target: StandIn][];

  constructor(original: object) {
    this.original = new WeakRef(original);
    this.copy = Array.isArray(original) ? Object.assign([], original) : { ...original };
    this.prototype = Reflect.getPrototypeOf(original);
    this.links = [];
  }
}

function canCopy(value: unknown): value is object {
  if (Array.isArray(value)) return value.length <= LONGEST_COPIED;
  return value instanceof PyObject && !(value instanceof PyModule);
}

/** The stand-ins of `objects`, in order. To leave out what they refer to is much quicker. */
export function standInsFor(objects: readonly object[], followsReferences: boolean): StandIn[] {
  if (!followsReferences) return objects.map((object) => new StandIn(object));
  const found = new Map(objects.map((object) => [object, new StandIn(object)]));
  const most = objects.length * COPIES_FOR_EACH + SPARE_COPIES;
  for (const { copy, links } of found.values()) {
    for (const [key, value] of Object.entries(copy)) {
      if (found.size < most && canCopy(value) && !found.has(value)) found.set(value, new StandIn(value));
      const target = found.get(value as object);
      if (target === undefined) continue;
      links.push([key, target]);
      (copy as Fields)[key] = null;
    }
  }
  return objects.map((object) => found.get(object)!);
}

/** The positions of `dying` in the order that reference counts would give: each after all that refer to it. */
export function ownersFirst(dying: readonly StandIn[]): number[] {
  if (dying.every(({ links }) => links.length === 0)) return [...dying.keys()];
  const counts = new Map(dying.map((standIn) => [standIn, 0]));
  for (const { links } of counts.keys())
    for (const [, target] of links) counts.set(target, (counts.get(target) ?? 0) + 1);
  const positions = new Map(dying.map((standIn, position) => [standIn, position]));
  const order: number[] = [];
  // What is left after the first pass is in a cycle, or below one.
  for (const start of [...dying.filter((standIn) => counts.get(standIn) === 0), ...dying]) {
    for (const freed = [start]; freed.length > 0;) {
      const next = freed.pop()!;
      if (!counts.delete(next)) continue;
      if (positions.has(next)) order.push(positions.get(next)!);
      // A list lets go of its last item first.
      for (const [, target] of Array.isArray(next.copy) ? next.links : next.links.toReversed()) {
        if (!counts.has(target)) continue;
        counts.set(target, counts.get(target)! - 1);
        if (counts.get(target) === 0) freed.push(target);
      }
    }
  }
  return order;
}

/** Gives the copies of the dead their classes and their missing fields. */
export function completeCopies(dead: readonly StandIn[]): void {
  const referred = new Set<StandIn>();
  const complete = ({ copy, links, prototype }: StandIn): void => {
    for (const [key, target] of links.splice(0)) {
      const original = target.original.deref();
      (copy as Fields)[key] = original ?? target.copy;
      if (original === undefined) referred.add(target);
    }
    Object.setPrototypeOf(copy, prototype);
  };
  for (const standIn of dead) complete(standIn);
  for (const standIn of referred) complete(standIn);
}
