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
  lookupInMro,
  type PyFunction,
  type Value,
} from "../core/index.ts";
import { isLinked, isSpelled } from "../core/linking.ts";
import { dictType } from "../types/dict/dict.ts";
import { objectType } from "../types/object/type.ts";
import { collectingKeywords, dictOfKeywords, type Plan, reordering, withKeywordOnly } from "./keyword-plans.ts";
import { bindingAhead } from "./native-keywords.ts";

/** A site that has met more callees than this, such as a new closure each time, stops working out plans. */
const MOST_CALLEES = 12;

type Learnt = readonly [target: Callable, construct: Callable | undefined];

/** A constructor that cannot tell how its arguments were passed, so a site may put them in the order of this `__new__`. */
export interface OrderedConstructor extends Callable {
  bindsLike?: PyFunction;
}

export class KeywordSite {
  declare private readonly count: number;
  declare private readonly names: readonly string[];
  declare private callee: Value | undefined;
  declare private target: Callable | undefined;
  /** Of a class: the constructor it had when the target was worked out. Changing the class drops it. */
  declare private construct: Callable | undefined;
  declare private earlier: Map<Value, Learnt> | undefined;

  /** `count` positional arguments come before the named ones. */
  constructor(count: number, names: readonly string[]) {
    this.count = count;
    this.names = names;
    this.callee = this.target = this.construct = this.earlier = undefined;
  }

  resolve(callee: Value): Callable {
    const known =
      callee === this.callee && (this.construct === undefined || infoOf(callee as never).construct === this.construct);
    return known ? this.target! : this.recall(callee);
  }

  private recall(callee: Value): Callable {
    if (this.callee === undefined) return this.learn(callee);
    const earlier = (this.earlier ??= new Map<Value, Learnt>());
    const known = earlier.get(callee);
    if (known !== undefined && (known[1] === undefined || infoOf(callee as never).construct === known[1]))
      return known[0];
    if (earlier.size >= MOST_CALLEES) return this.general(callee);
    earlier.set(this.callee, [this.target!, this.construct]);
    return this.learn(callee);
  }

  private learn(callee: Value): Callable {
    this.construct = undefined;
    let direct: Callable | undefined;
    if (isPythonFunction(callee)) direct = this.adapt(callee, callee, 0);
    else if (isNative(callee))
      direct = this.adaptNative(callee, callee.native, 0) ?? bindingAhead(callee, this.count, this.names);
    else if (isLinked(dictType) && callee === dictType && this.count === 0) direct = dictOfKeywords(this.names);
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
    } else if (isType(callee)) {
      const construct: OrderedConstructor = (this.construct = constructorOf(callee));
      if (construct.bindsLike) direct = this.adapt(construct, construct.bindsLike, 1);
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
    if (plan === undefined)
      return isSpelled("**") && skipped === 0 ? collectingKeywords(func, count, names) : undefined;
    const [leading, keywordOnly] = [plan.slice(0, positional), plan.slice(positional)];
    if (keywordOnly.every((position) => position < 0)) {
      const inOrder = leading.every((position, index) => position === (index < count + names.length ? index : -1));
      return inOrder ? target : reordering(target, leading);
    }
    if (skipped > 0 || signature.varkw !== undefined) return undefined;
    return withKeywordOnly(func, leading, keywordOnly, this.general(func));
  }
}
