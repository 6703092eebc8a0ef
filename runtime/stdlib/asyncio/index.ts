import { computed, linked, nativeModule } from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import {
  coroutineNames,
  eventNames,
  exceptionNames,
  futureNames,
  highLevelNames,
  loopNames,
  streamNames,
  taskNames,
} from "../../event-loop/names.ts";
import { importModule } from "../../modules/index.ts";

export default nativeModule("asyncio", (module) =>
  [
    exceptionNames(),
    coroutineNames(),
    futureNames(),
    loopNames(),
    eventNames(),
    taskNames(),
    highLevelNames(),
    streamNames(),
    linked({
      base_events: computed(() => importModule("asyncio.base_events")),
      coroutines: computed(() => importModule("asyncio.coroutines")),
      events: computed(() => importModule("asyncio.events")),
      exceptions: computed(() => importModule("asyncio.exceptions")),
      futures: computed(() => importModule("asyncio.futures")),
      locks: computed(() => importModule("asyncio.locks")),
      queues: computed(() => importModule("asyncio.queues")),
      runners: computed(() => importModule("asyncio.runners")),
      protocols: computed(() => importModule("asyncio.protocols")),
      streams: computed(() => importModule("asyncio.streams")),
      subprocess: computed(() => importModule("asyncio.subprocess")),
      transports: computed(() => importModule("asyncio.transports")),
      taskgroups: computed(() => importModule("asyncio.taskgroups")),
      timeouts: computed(() => importModule("asyncio.timeouts")),
      tasks: computed(() => importModule("asyncio.tasks")),
    }),
  ].map((members) => deferMembers(module, members)),
);
