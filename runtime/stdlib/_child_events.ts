// The native half of asyncio's subprocesses.
import { func, nativeModule } from "../core/index.ts";
import { futureWhen } from "../event-loop/child-events.ts";
import { fileAt } from "../host/files/descriptors.ts";

export default nativeModule("_child_events", () => ({
  when: func("loop, condition, /", futureWhen),
  is_readable: func("fd, /", (fd: number) => fileAt(fd).isReady!()),
}));
