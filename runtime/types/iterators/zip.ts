// `zip` and `map`, which advance several iterators in step.
import {
  allocate,
  type Callable,
  callable,
  constructor,
  iteratorType,
  linked,
  method,
  type PyArray,
  type PyType,
  type Stepper,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
  iterate,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { advance, endOnStop, iterateAll, iteratorOf } from "./sources.ts";

abstract class Lockstep extends PyIterator {
  declare readonly sources: Stepper[];
  declare strict: boolean;

  constructor(sources: Stepper[], strict: boolean) {
    super();
    this.sources = sources;
    this.strict = strict;
  }

  /** The next item of each source. */
  row(name: string): Value[] | undefined {
    const { sources } = this;
    const first = sources.length === 0 ? undefined : advance(sources[0]);
    if (first === undefined) return this.finish(name, 0);
    if (sources.length === 1) return [first];
    const second = advance(sources[1]);
    if (second === undefined) return this.finish(name, 1);
    const row = [first, second];
    for (let position = 2; position < sources.length; position++) {
      const item = sources[position].next();
      if (item === undefined) return this.finish(name, position);
      row.push(item);
    }
    return row;
  }

  finish(name: string, ended: number): undefined {
    if (!this.strict) return undefined;
    const odd = ended || this.sources.findIndex((source, position) => position > 0 && source.next() !== undefined);
    if (odd < 0) return undefined;
    const others = odd === 1 ? "argument 1" : `arguments 1-${odd}`;
    throw valueError(`${name}() argument ${odd + 1} is ${ended ? "shorter" : "longer"} than ${others}`);
  }
}

class Zip extends Lockstep {
  declare second: Value;
  /** Present when there are two sources, so that a loop can take the pair apart without making it. */
  declare readonly nextFirst: typeof nextOfTwo | undefined;

  constructor(sources: Stepper[], strict: boolean) {
    super(sources, strict);
    this.second = null;
    this.nextFirst = sources.length === 2 ? nextOfTwo : undefined;
  }

  get cls(): PyType {
    return zipType;
  }

  next(): Value | undefined {
    const row = this.row("zip");
    return row && tuple(row);
  }
}

function nextOfTwo(this: Zip): Value | undefined {
  const first = advance(this.sources[0]);
  if (first === undefined) return this.finish("zip", 0);
  const second = advance(this.sources[1]);
  if (second === undefined) return this.finish("zip", 1);
  this.second = second;
  return first;
}

class Mapper extends Lockstep {
  declare readonly func: Value;
  declare readonly apply: Callable;

  constructor(func: Value, sources: Stepper[], strict: boolean) {
    super(sources, strict);
    this.func = func;
    this.apply = callable(func);
  }

  get cls(): PyType {
    return mapType;
  }

  next(): Value | undefined {
    const { sources, apply } = this;
    try {
      if (sources.length === 1) {
        const item = advance(sources[0]);
        return item === undefined ? undefined : apply(item);
      }
      const row = this.row("map");
      return row && (row.length === 2 ? apply(row[0], row[1]) : apply(...row));
    } catch (error) {
      return endOnStop(error);
    }
  }
}

function reduce(self: Lockstep, leading: Value[]): PyArray {
  const args = tuple([...leading, ...self.sources.map(iteratorOf)]);
  return tuple(self.strict ? [self.cls, args, true] : [self.cls, args]);
}

function setStrict(self: Lockstep, state: Value): void {
  self.strict = truth(state);
}

export const zipType: PyType = iteratorType("zip", Zip, () => ({
  final: false,
  construct: (...iterables: Value[]) => new Zip(iterateAll(iterables), false),
  members: linked({
    __new__: constructor("*iterables, strict?", (cls: PyType, iterables: Value[], strict: Value = false) =>
      allocate(cls, Zip, iterateAll(iterables), truth(strict)),
    ),
    __reduce__: method("", (self: Zip) => reduce(self, [])),
    __setstate__: method("state, /", setStrict),
  }),
}));

export const mapType: PyType = iteratorType("map", Mapper, () => ({
  final: false,
  construct: (func: Value, iterable?: Value, extra?: Value) =>
    iterable === undefined || extra !== undefined ? undefined : new Mapper(func, [iterate(iterable)], false),
  members: linked({
    __new__: constructor("*args, strict?", (cls: PyType, args: Value[], strict: Value = false) => {
      if (args.length < 2) throw typeError("map() must have at least two arguments.");
      return allocate(cls, Mapper, args[0], iterateAll(args.slice(1)), truth(strict));
    }),
    __reduce__: method("", (self: Mapper) => reduce(self, [self.func])),
    __setstate__: method("state, /", setStrict),
  }),
}));
