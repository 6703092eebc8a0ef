// Running a module whose top-level `asyncio.run` may turn out to need the host's event loop.
import {
  callWith,
  type Keywords,
  type ModuleFactory,
  NO_KEYWORDS,
  type PyModule,
  toException,
  type Value,
} from "../core/index.ts";
import { importModule } from "../modules/import.ts";
import { runBody } from "../modules/loading.ts";
import { sysModules } from "../modules/registry.ts";
import { type TopLevelBody, type TopLevelCall, topLevelDrivers } from "../statements/top-level.ts";

type Caller = (callee: Value, args: Value[], keywords: Keywords) => Value | Promise<Value>;

/** `_asyncio_top_level` fills this in, so that `py2js run` loads no event loop for a program that has none. */
export const topLevel: { call: Caller } = { call: callWith };

function perform([callee, args, keywords = NO_KEYWORDS]: TopLevelCall): Value | Promise<Value> {
  if (sysModules().has("asyncio")) importModule("_asyncio_top_level");
  return topLevel.call(callee, args, keywords);
}

function drive(body: TopLevelBody, module: PyModule, first: () => IteratorResult<TopLevelCall>): Promise<void> | void {
  const sending = (value: Value) => () => body.next(value);
  const throwing = (thrown: unknown) => () => body.throw(toException(thrown));
  for (let resume = first; ;) {
    let step!: IteratorResult<TopLevelCall>;
    runBody(() => void (step = resume()), module);
    if (step.done) return;
    try {
      const result = perform(step.value);
      if (result instanceof Promise) return result.then(sending, throwing).then((next) => drive(body, module, next));
      resume = sending(result);
    } catch (thrown) {
      resume = throwing(thrown);
    }
  }
}

/** Runs the body as far as it can go at once. If it has not ended by then, the promise is for the rest. */
export function runAwaitably(factory: ModuleFactory, module: PyModule): Promise<void> | undefined {
  let suspended: TopLevelBody | undefined;
  topLevelDrivers.set(module, (body) => (suspended = body));
  try {
    runBody(factory, module);
  } finally {
    topLevelDrivers.delete(module);
  }
  return (suspended && drive(suspended, module, () => suspended!.next())) ?? undefined;
}
