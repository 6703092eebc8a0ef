// Generators that are dropped inside a `try` or a `with`, and coroutines that are dropped before they start.
import { lookupInMro, type PyFunction, repr, typeOf, type Value } from "../core/index.ts";
import { reportUnraisable } from "../exceptions/unraisable.ts";
import { type Activation, closeActivation, CREATED, FINISHED, SUSPENDED } from "../generators/activation.ts";
import { abandon } from "../generators/introspection.ts";
import { type Finalizer, lifetimes, watch } from "./finalizers.ts";

type Suspendable = Value & object & Activation;

export function closeDropped(generator: Value | undefined): void {
  if ((generator as Suspendable | undefined)?.state !== SUSPENDED) return;
  try {
    closeActivation(generator as Suspendable);
  } catch (error) {
    reportUnraisable(error, `Exception ignored while closing generator ${repr(generator!)}`);
  }
}

const closes: Finalizer = {
  isPending: (generator) => (generator as Suspendable).state !== FINISHED,
  run: closeDropped,
};

/** For a function that yields where closing it would run code. */
export function watchGenerator(generator: Suspendable): Value {
  watch(generator, closes);
  return (lifetimes.newestGenerator = generator);
}

/** Whether `value` came straight from the function that was called, so that nothing else can refer to it. */
function isFresh(value: Value, callee: Value, method?: string): value is Suspendable {
  const func = method === undefined ? callee : lookupInMro(typeOf(callee), method);
  const { code, state } = (value ?? {}) as Partial<Activation>;
  return state === CREATED && code !== undefined && code === (func as PyFunction | null | undefined)?.code;
}

/** What `callee(...)` or `callee.method(...)` has just returned, if it is a generator that the caller alone has. */
export function ownGenerator(callee: Value, method?: string): Value | undefined {
  const value = lifetimes.newestGenerator ?? null;
  return isFresh(value, callee, method) ? value : undefined;
}

/** Likewise for a statement that calls an `async def` and lacks its `await`. */
export function dropCoroutine(value: Value, callee: Value, method?: string): void {
  if (!isFresh(value, callee, method)) return;
  try {
    abandon(value);
  } catch (error) {
    reportUnraisable(error, `Exception ignored while finalizing coroutine ${repr(value)}`);
  }
}
