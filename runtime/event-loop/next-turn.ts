// The awaitable behind `sleep(0)`: it yields None once, which sends a task to the back of the ready queue.
import { builtinType, type PyException, type PyType, type Value } from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import type { Delegate } from "../generators/activation.ts";
import { awaitableSpec } from "../generators/protocol.ts";

export class NextTurn extends PyObject implements Delegate {
  result: Value | undefined = undefined;

  get cls(): PyType {
    return nextTurnType;
  }

  get object(): Value {
    return this;
  }

  sendValue(): Value | undefined {
    return this.result === undefined ? (this.result = null) : undefined;
  }

  throwError(error: PyException): never {
    throw error;
  }

  close(): Value {
    return null;
  }
}

const nextTurnType: PyType = builtinType("_asyncio.NextTurn", awaitableSpec, NextTurn);
