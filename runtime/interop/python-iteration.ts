// JavaScript's iteration protocols, over Python's iterables and generators.
import {
  callMethod,
  getIterator,
  isError,
  isIterable,
  special,
  stepperOf,
  toException,
  type Value,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { stopAsyncIterationType } from "../exceptions/types.ts";
import { PyAsyncGenerator } from "../generators/async-generator.ts";
import { getAsyncIterator } from "../generators/async-iteration.ts";
import { PyCoroutine } from "../generators/coroutine.ts";
import { PyGenerator } from "../generators/generator.ts";
import { errorOf, exceptionOf, inPython } from "./errors.ts";
import { runForJavaScript } from "./promises.ts";
import type { JsRecord } from "./records.ts";
import { toJavaScript } from "./to-javascript.ts";
import { toPython } from "./to-python.ts";

type Step = IteratorResult<unknown, unknown>;

function stepOf(item: Value | undefined, result?: Value): Step {
  if (item !== undefined) return { value: toJavaScript(item), done: false };
  return { value: result === undefined || result === null ? undefined : toJavaScript(result), done: true };
}

function iteratorOver(iterator: Value): JsRecord {
  const members: JsRecord = { [Symbol.iterator]: () => members };
  if (iterator instanceof PyGenerator) {
    return Object.assign(members, {
      next: (sent: unknown) => inPython(() => stepOf(iterator.sendValue(toPython(sent)), iterator.result)),
      throw: (thrown: unknown) => inPython(() => stepOf(iterator.throwError(exceptionOf(thrown)), iterator.result)),
      return: (value: unknown) => inPython(() => (iterator.close(), { value, done: true })),
    });
  }
  const stepper = stepperOf(iterator);
  return Object.assign(members, { next: () => inPython(() => stepOf(stepper.next())) });
}

/** The last request made of each asynchronous iterator. JavaScript queues them, where Python refuses an overlap. */
const lastRequests = new WeakMap<object, Promise<unknown>>();

function request(iterator: Value, start: () => Value): Promise<Step> {
  const run = async (): Promise<Step> => {
    try {
      return stepOf(await runForJavaScript(start()));
    } catch (thrown) {
      if (isError(thrown, stopAsyncIterationType)) return stepOf(undefined);
      throw errorOf(toException(thrown));
    }
  };
  const step = lastRequests.get(iterator as object)?.then(run, run) ?? run();
  lastRequests.set(iterator as object, step);
  return step;
}

function asyncIteratorOver(iterator: Value): JsRecord {
  const members: JsRecord = { [Symbol.asyncIterator]: () => members };
  if (iterator instanceof PyAsyncGenerator) {
    return Object.assign(members, {
      next: (sent: unknown) => request(iterator, () => callMethod(iterator, "asend", toPython(sent))),
      throw: (thrown: unknown) => request(iterator, () => callMethod(iterator, "athrow", exceptionOf(thrown))),
      return: (value: unknown) =>
        request(iterator, () => callMethod(iterator, "aclose")).then(() => ({ value, done: true })),
    });
  }
  return Object.assign(members, { next: () => request(iterator, () => callMethod(iterator, "__anext__")) });
}

export function iterationMember(self: Value, key: string | symbol): unknown {
  const isStep = key === "next" || key === "return" || key === "throw";
  if (key === Symbol.iterator && isIterable(self)) return () => inPython(() => iteratorOver(getIterator(self)));
  if (isStep && special(self, "__next__")) return iteratorOver(self)[key];
  if (isLinked(PyCoroutine) || isLinked(PyAsyncGenerator)) {
    if (key === Symbol.asyncIterator && special(self, "__aiter__")) {
      return () => inPython(() => asyncIteratorOver(getAsyncIterator(self)));
    }
    if (isStep && special(self, "__anext__")) return asyncIteratorOver(self)[key];
  }
  return undefined;
}
