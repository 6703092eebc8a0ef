// Stepping what a suspended call waits for in `yield from` or `await`.
import { type PyException, toException, type Value } from "../core/index.ts";
import { type Activation, type Delegate, RUNNING, SUSPENDED } from "./activation.ts";

/**
 * Those whose delegate is running, innermost last. Their bodies are not on the JavaScript stack, so `sys._getframe`
 * puts one of these, and its chain of `waiter`s, in place of each call of `stepDelegate`.
 */
export const delegating: Activation[] = [];

export function stepDelegate(self: Activation, sent: Value, error?: PyException, args?: Value[]): Value | undefined {
  delegating.push(self);
  try {
    return error === undefined ? self.delegate!.sendValue(sent) : self.delegate!.throwError(error, args);
  } finally {
    delegating.pop();
  }
}

/** Whether it would only hand a sent value on to a delegate of its own. */
function passesOn(delegate: Partial<Activation>): delegate is Activation {
  return delegate.delegate !== undefined && delegate.state === SUSPENDED && delegate.handled === undefined;
}

/** Sends a value to the delegate of `root`. It goes straight to the end of a chain, so depth costs no calls. */
export function sendToDelegate(root: Activation, value: Value): Value | undefined {
  let inner = root;
  root.waiter = undefined;
  for (let next: Delegate & Partial<Activation> = root.delegate!; passesOn(next); next = next.delegate!) {
    next.state = RUNNING;
    if (next.waiter !== inner) next.waiter = inner;
    inner = next;
  }
  let sent = value;
  let error: PyException | undefined;
  for (;;) {
    try {
      const yielded = stepDelegate(inner, sent, error);
      if (yielded !== undefined) {
        for (; inner !== root; inner = inner.waiter!) inner.state = SUSPENDED;
        return yielded;
      }
      sent = inner.delegate!.result as Value;
      error = undefined;
    } catch (thrown) {
      if (inner === root) throw thrown;
      error = toException(thrown);
    }
    if (inner === root) return undefined;
    inner.state = SUSPENDED;
    inner.delegate = undefined;
    inner = inner.waiter!;
  }
}
