// The methods of an event loop.
import {
  allocate,
  builtinType,
  callMethod,
  callWith,
  constructor,
  float,
  getattr,
  getter,
  infoOf,
  isCallable,
  type Keywords,
  linked,
  type Member,
  method,
  notImplementedError,
  type PyType,
  repr,
  runtimeError,
  truth,
  typeError,
  type TypeSpec,
  type Value,
} from "../core/index.ts";
import { importModule } from "../modules/index.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { toDouble } from "../types/float/convert.ts";
import { endsProgram, handleLoopError, logLoopError } from "./errors.ts";
import { PyFuture } from "./future.ts";
import { contextArgument, Handle, TimerHandle } from "./handle.ts";
import { EventLoop, now } from "./loop.ts";
import { createTask, ensureFuture, isCoroutine } from "./spawn.ts";
import { TimerHeap } from "./timer-heap.ts";

export const abstractLoopType: PyType = builtinType("asyncio.events.AbstractEventLoop", () => ({
  hasDict: true,
  weakrefable: true,
}));

function checkCallback(self: EventLoop, callback: Value, title: string): void {
  self.checkOpen();
  if (!self.debug) return;
  if (isCoroutine(callback) || ((callback as { code?: { flags: number } } | null)?.code?.flags ?? 0) & 128) {
    throw typeError(`coroutines cannot be used with ${title}()`);
  }
  if (!isCallable(callback)) throw typeError(`a callable object was expected by ${title}(), got ${repr(callback)}`);
}

function callSoon(self: EventLoop, callback: Value, args: Value[], context?: Value): Handle {
  checkCallback(self, callback, "call_soon");
  const handle = new Handle(self, callback, args, contextArgument(context));
  self.enqueue(handle);
  return handle;
}

function callAt(
  self: EventLoop,
  when: Value,
  callback: Value,
  args: Value[],
  context?: Value,
  delay?: number,
): TimerHandle {
  if (when === null) throw typeError("when cannot be None");
  checkCallback(self, callback, "call_at");
  const timer = new TimerHandle(self, callback, args, contextArgument(context));
  timer.when = toDouble(when);
  timer.delay = delay;
  self.timers.push(timer);
  self.wake?.();
  return timer;
}

function callLater(self: EventLoop, delay: Value, callback: Value, args: Value[], context?: Value): TimerHandle {
  if (delay === null) throw typeError("delay must not be None");
  const seconds = toDouble(delay);
  return callAt(self, now() + seconds, callback, args, context, seconds);
}

function runUntilComplete(self: EventLoop, awaitable: Value): Value {
  self.checkIdle();
  const future = ensureFuture(awaitable, self);
  const failure = (): Value => (truth(callMethod(future, "cancelled")) ? null : callMethod(future, "exception"));
  // An exception that ends the program has left `run_forever` already, and must not stop the next run.
  const stop = (): Value => (endsProgram(failure()) ? null : callMethod(self, "stop"));
  callMethod(future, "add_done_callback", stop);
  try {
    callMethod(self, "run_forever");
  } catch (error) {
    if (future !== awaitable && truth(callMethod(future, "done"))) failure();
    throw error;
  } finally {
    callMethod(future, "remove_done_callback", stop);
  }
  if (!truth(callMethod(future, "done"))) throw runtimeError("Event loop stopped before Future completed.");
  return callMethod(future, "result");
}

function close(self: EventLoop): void {
  if (self.isRunning) throw runtimeError("Cannot close a running event loop");
  self.closed = true;
  for (const release of self.onClose) release();
  self.ready = [];
  self.timers = new TimerHeap();
}

/** A method that is a function of a Python module, which loads at the first call. */
function writtenIn(load: () => Value, name: string): Member {
  return method("*args, **kwargs", (self: EventLoop, args: Value[], keywords: Keywords) =>
    callWith(getattr(load(), name), [self, ...args], keywords),
  );
}

function unsupported(name: string): Member {
  return method("*args, **kwargs", () => {
    throw notImplementedError(
      `py2js does not support loop.${name}(): its event loop has only stream connections, servers and subprocesses`,
    );
  });
}

const threads = (): Value => importModule("asyncio.threads");
const runners = (): Value => importModule("asyncio.runners");
const signals = (): Value => importModule("asyncio._signals");
const connections = (): Value => importModule("asyncio._connections");
const servers = (): Value => importModule("asyncio._servers");
const children = (): Value => importModule("asyncio._children");

export function loopSpec(): TypeSpec {
  return {
    bases: [abstractLoopType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, EventLoop)),
      __repr__: method(
        "",
        ({ cls, isRunning, closed, debug }: EventLoop) =>
          `<${infoOf(cls).name} running=${repr(isRunning)} closed=${repr(closed)} debug=${repr(debug)}>`,
      ),
      time: method("", () => float(now())),
      call_soon: method("callback, *args, context?", callSoon),
      call_soon_threadsafe: method("callback, *args, context?", callSoon),
      call_at: method(
        "when, callback, *args, context?",
        (self: EventLoop, when: Value, callback: Value, args: Value[], context?: Value) =>
          callAt(self, when, callback, args, context),
      ),
      call_later: method("delay, callback, *args, context?", callLater),
      create_future: method("", (self: EventLoop) => new PyFuture(self)),
      create_task: method("coro, **kwargs", createTask),
      run_forever: method("", (self: EventLoop) => self.runForever()),
      run_until_complete: method("future", runUntilComplete),
      stop: method("", (self: EventLoop) => {
        self.stopping = true;
        self.wake?.();
      }),
      close: method("", close),
      is_running: method("", (self: EventLoop) => self.isRunning),
      is_closed: method("", (self: EventLoop) => self.closed),
      get_debug: method("", (self: EventLoop) => self.debug),
      set_debug: method("enabled", (self: EventLoop, enabled: Value) => void (self.debug = truth(enabled))),
      get_task_factory: method("", (self: EventLoop) => self.taskFactory),
      set_task_factory: method("factory", (self: EventLoop, factory: Value) => {
        if (factory !== null && !isCallable(factory)) throw typeError("task factory must be a callable or None");
        self.taskFactory = factory;
      }),
      get_exception_handler: method("", (self: EventLoop) => self.exceptionHandler),
      set_exception_handler: method("handler", (self: EventLoop, handler: Value) => {
        if (handler !== null && !isCallable(handler))
          throw typeError(`A callable object or None is expected, got ${repr(handler)}`);
        self.exceptionHandler = handler;
      }),
      default_exception_handler: method("context", (_self: EventLoop, details: PyDict) => logLoopError(details)),
      call_exception_handler: method("context", (self: EventLoop, details: PyDict) =>
        handleLoopError(self, self.exceptionHandler, details),
      ),
      _interrupt_handler: getter(
        (self: EventLoop) => self.interruptHandler,
        (self: EventLoop, handler) => void (self.interruptHandler = handler ?? null),
      ),
      _take_async_generators: method("", (self: EventLoop) =>
        self.asyncGenerators.splice(0).filter(({ body }) => body !== undefined),
      ),
      _default_executor: null,
      shutdown_asyncgens: writtenIn(runners, "_shutdown_asyncgens"),
      shutdown_default_executor: writtenIn(runners, "_shutdown_default_executor"),
      run_in_executor: writtenIn(threads, "_run_in_executor"),
      set_default_executor: writtenIn(threads, "_set_default_executor"),
      add_signal_handler: writtenIn(signals, "add_signal_handler"),
      remove_signal_handler: writtenIn(signals, "remove_signal_handler"),
      add_reader: unsupported("add_reader"),
      add_writer: unsupported("add_writer"),
      create_connection: writtenIn(connections, "_create_connection"),
      create_unix_connection: writtenIn(connections, "_create_unix_connection"),
      create_server: writtenIn(servers, "_create_server"),
      create_unix_server: writtenIn(servers, "_create_unix_server"),
      subprocess_exec: writtenIn(children, "_subprocess_exec"),
      subprocess_shell: writtenIn(children, "_subprocess_shell"),
      start_tls: unsupported("start_tls"),
      connect_read_pipe: unsupported("connect_read_pipe"),
      connect_write_pipe: unsupported("connect_write_pipe"),
      create_datagram_endpoint: unsupported("create_datagram_endpoint"),
      getaddrinfo: unsupported("getaddrinfo"),
    }),
  };
}
