// A call with keywords. The site passes every argument by position, to a function worked out once for its callee.
import {
  type Callable,
  callWith,
  constructorOf,
  infoOf,
  isNative,
  type NativeDescription,
  type Signature,
  isPlainClass,
  isPythonFunction,
  isType,
  KeywordValues,
  lookupInMro,
  type PyFunction,
  type Value,
} from "../core/index.ts";
import { objectType } from "../types/object/type.ts";
import { bindingAhead } from "./native-keywords.ts";

/** For each parameter, the position of its argument at the site, or -1. */
type Plan = readonly number[];

function pick(plan: Plan, values: readonly Value[]): Value[] {
  const picked = new Array<Value>(plan.length);
  // A hole is a parameter with a default, which the function fills in itself.
  for (let index = 0; index < plan.length; index++)
    picked[index] = plan[index] < 0 ? (undefined as never) : values[plan[index]];
  return picked;
}

function choose(position: number, a: Value, b: Value, c: Value, d: Value): Value {
  return position === 0 ? a : position === 1 ? b : position === 2 ? c : position === 3 ? d : (undefined as never);
}

/** Short plans get closures without arrays, which V8 folds away where it inlines them. */
function reordering(target: Callable, plan: Plan): Callable {
  const { length } = plan;
  const [p, q, r, s] = plan;
  if (plan.every((position, index) => position === index)) return target;
  if (length > 4) return (...values) => target(...pick(plan, values));
  if (length === 2) return (a, b, c, d) => target(choose(p, a, b, c, d), choose(q, a, b, c, d));
  if (length === 3) return (a, b, c, d) => target(choose(p, a, b, c, d), choose(q, a, b, c, d), choose(r, a, b, c, d));
  return (a, b, c, d) =>
    target(choose(p, a, b, c, d), choose(q, a, b, c, d), choose(r, a, b, c, d), choose(s, a, b, c, d));
}

export class KeywordSite {
  declare private readonly count: number;
  declare private readonly names: readonly string[];
  declare private callee: Value | undefined;
  declare private target: Callable | undefined;
  /** Of a class: the constructor it had when the target was worked out. Changing the class drops it. */
  declare private construct: Callable | undefined;

  /** `count` positional arguments come before the named ones. */
  constructor(count: number, names: readonly string[]) {
    this.count = count;
    this.names = names;
    this.callee = this.target = this.construct = undefined;
  }

  resolve(callee: Value): Callable {
    const known =
      callee === this.callee && (this.construct === undefined || infoOf(callee as never).construct === this.construct);
    return known ? this.target! : this.learn(callee);
  }

  private learn(callee: Value): Callable {
    this.construct = undefined;
    let direct: Callable | undefined;
    if (isPythonFunction(callee)) direct = this.adapt(callee, callee, 0);
    else if (isNative(callee))
      direct = this.adaptNative(callee, callee.native, 0) ?? bindingAhead(callee, this.count, this.names);
    else if (
      isType(callee) &&
      infoOf(callee).spec &&
      lookupInMro(callee, "__init__") === lookupInMro(objectType, "__init__")
    ) {
      const create = infoOf(callee).dict.get("__new__") ?? null;
      if (isNative(create)) direct = this.adaptNative((...args) => create(callee, ...args), create.native, 1);
    } else if (isType(callee) && isPlainClass(callee)) {
      const init = lookupInMro(callee, "__init__")!;
      if (isPythonFunction(init)) {
        this.construct = constructorOf(callee);
        direct = this.adapt(this.construct, init, 1);
      }
    }
    this.callee = callee;
    return (this.target = direct ?? this.general(callee));
  }

  private general(callee: Value): Callable {
    const { count, names } = this;
    return (...values) => {
      const keywords = new Map<string, Value>();
      for (let index = 0; index < names.length; index++) keywords.set(names[index], values[count + index]);
      return callWith(callee, values.slice(0, count), keywords);
    };
  }

  /** `shift` is how many more arguments the site passes than the signature declares. Nothing for a wrong call. */
  private planFor(signature: Signature, shift: number): Plan | undefined {
    const { count, names } = this;
    if (count > signature.positional + shift || count < shift) return undefined;
    const plan = Array.from({ length: signature.names.length + shift }, (_, index) => {
      if (index < count) return index;
      const named = index - shift < signature.positionalOnly ? -1 : names.indexOf(signature.names[index - shift]);
      return named < 0 ? -1 : count + named;
    });
    const complete = plan.every((position, index) => position >= 0 || signature.optional[index - shift]);
    return complete && plan.filter((position) => position >= 0).length === count + names.length ? plan : undefined;
  }

  /** A builtin takes `undefined` for an argument that was left out, so positional parameters can simply be reordered. */
  private adaptNative(
    target: Callable,
    { signature, receivers }: NativeDescription,
    skipped: number,
  ): Callable | undefined {
    const plan = signature.varargs === undefined ? this.planFor(signature, receivers - skipped) : undefined;
    const used = plan?.slice(0, plan.findLastIndex((position) => position >= 0) + 1);
    return used && used.length <= signature.positional + receivers - skipped ? reordering(target, used) : undefined;
  }

  /** Calls `target`, which passes its arguments on to `func` after `skipped` of its own. */
  private adapt(target: Callable, func: PyFunction, skipped: number): Callable | undefined {
    const { count, names } = this;
    if (func.replacement !== undefined) return undefined;
    const { signature } = func.code;
    const positional = signature.positional - skipped;
    const plan = this.planFor(signature, -skipped);
    if (plan === undefined) return undefined;
    const [leading, keywordOnly] = [plan.slice(0, positional), plan.slice(positional)];
    if (keywordOnly.every((position) => position < 0)) {
      const inOrder = leading.every((position, index) => position === (index < count + names.length ? index : -1));
      return inOrder ? target : reordering(target, leading);
    }
    if (skipped > 0 || signature.varkw !== undefined) return undefined;
    const general = this.general(func);
    return (...values) => {
      const named = pick(keywordOnly, values) as (Value | undefined)[];
      for (let index = 0; index < named.length; index++) {
        if (named[index] === undefined) named[index] = func.kwdefaults?.get(signature.names[positional + index]);
        if (named[index] === undefined) return general(...values);
      }
      return func.apply(new KeywordValues(named as Value[]), pick(leading, values));
    };
  }
}
