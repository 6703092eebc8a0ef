// A top-level `asyncio.run`. It blocks, as any other does, until JavaScript needs turns of its own or the thread turns
// out not to be able to block. From then on the host drives the same loop, and the module's body awaits it.
import {
  call,
  callMethod,
  callWith,
  getattr,
  isError,
  type Keywords,
  nativeModule,
  toException,
  type Value,
} from "../core/index.ts";
import { PyFuture } from "../event-loop/future.ts";
import { liveTasks } from "../event-loop/live-tasks.ts";
import { runHosted } from "../event-loop/hosted.ts";
import { EventLoop, running } from "../event-loop/loop.ts";
import { asCoroutine } from "../event-loop/spawn.ts";
import { runtimeErrorType } from "../exceptions/types.ts";
import { canBlock } from "../host/wait.ts";
import { topLevel } from "../interop/awaited-module.ts";
import { hostTurns } from "../interop/host-turns.ts";
import { importModule } from "../modules/index.ts";

/** Blocks until `main` is done or the loop is handed over. Gives a future for its outcome. */
function runBlocking(runner: Value, loop: EventLoop, main: Value): PyFuture {
  const outcome = new PyFuture(loop);
  hostTurns.handOver = () => {
    loop.wake = () => undefined;
    loop.stopping = true;
  };
  if (hostTurns.areNeeded || !canBlock()) hostTurns.handOver();
  try {
    outcome.resolve(callMethod(runner, "run", main));
  } catch (thrown) {
    const wasStopped = loop.wake !== undefined && isError(thrown, runtimeErrorType);
    const task = wasStopped ? liveTasks().find(({ coroutine }) => coroutine === main) : undefined;
    if (task !== undefined) return task;
    outcome.reject(toException(thrown));
  } finally {
    hostTurns.handOver = undefined;
  }
  return outcome;
}

async function awaitRest(runner: Value, loop: EventLoop, outcome: PyFuture): Promise<Value> {
  hostTurns.withLoop = (action) => {
    if (running.loop !== null) return action();
    let result: unknown;
    loop.activate(() => (result = action()));
    return result;
  };
  try {
    return await runHosted(loop, outcome, call(getattr(importModule("asyncio.runners"), "_shutdown_steps"), loop));
  } finally {
    hostTurns.withLoop = undefined;
    callMethod(runner, "close");
  }
}

function callAtTopLevel(callee: Value, args: Value[], keywords: Keywords): Value | Promise<Value> {
  const runners = importModule("asyncio.runners");
  const isUsual = args.length === 1 && [...keywords.keys()].every((name) => /^(debug|loop_factory)$/.test(name));
  if (callee !== getattr(runners, "run") || !isUsual || running.loop !== null) return callWith(callee, args, keywords);
  const main = asCoroutine(args[0]);
  const runner = callWith(getattr(runners, "Runner"), [], keywords);
  const loop = callMethod(runner, "get_loop");
  const outcome = loop instanceof EventLoop ? runBlocking(runner, loop, main) : undefined;
  if (outcome && (loop as EventLoop).wake) return awaitRest(runner, loop as EventLoop, outcome);
  try {
    return outcome ? outcome.outcome() : callMethod(runner, "run", main);
  } finally {
    callMethod(runner, "close");
  }
}

export default nativeModule("_asyncio_top_level", () => {
  topLevel.call = callAtTopLevel;
  return {};
});
