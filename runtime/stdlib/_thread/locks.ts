// Locks. Waiting for one runs the pending threads.
import {
  allocate,
  builtinType,
  constructor,
  floatValue,
  index,
  linked,
  method,
  overflowError,
  PyObject,
  type PyType,
  runtimeError,
  truth,
  tuple,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { blockUntil, currentThread } from "../../host/threads.ts";
import { identityOf } from "../../types/hash.ts";

export const TIMEOUT_MAX = 9223372036;

export function secondsArgument(value: Value): number {
  const seconds = floatValue(value) ?? Number(index(value));
  if (Number.isNaN(seconds)) throw valueError("Invalid value NaN (not a number)");
  if (Math.abs(seconds) > TIMEOUT_MAX) throw overflowError("timeout value is too large");
  return seconds;
}

function patience(blocking: Value = true, timeout: Value = -1): number {
  const seconds = secondsArgument(timeout);
  if (!truth(blocking) && seconds !== -1) throw valueError("can't specify a timeout for a non-blocking call");
  if (seconds < 0 && seconds !== -1) throw valueError("timeout value must be a non-negative number");
  return truth(blocking) ? (seconds < 0 ? Infinity : seconds * 1000) : 0;
}

abstract class BaseLock extends PyObject {
  count = 0;
  owner = 0;
  /** It has been used in a `with`, so it guards something. The others may be signals, which outside events give. */
  isMutex = false;

  acquire(milliseconds: number): boolean {
    // A Condition tries its own lock to see that it is held. No event may be handled then, as it may need that lock.
    if (this.count > 0 && milliseconds === 0 && this.isMutex) return false;
    if (this.count > 0 && !blockUntil(() => this.count === 0, milliseconds, "another thread")) return false;
    this.count = 1;
    this.owner = currentThread().ident;
    return true;
  }
}

class Lock extends BaseLock {
  get cls(): PyType {
    return lockType;
  }
}

class ReentrantLock extends BaseLock {
  get cls(): PyType {
    return reentrantLockType;
  }

  isOwned(): boolean {
    return this.count > 0 && this.owner === currentThread().ident;
  }

  override acquire(milliseconds: number): boolean {
    return this.isOwned() ? ++this.count > 0 : super.acquire(milliseconds);
  }
}

function acquire(self: BaseLock, blocking?: Value, timeout?: Value): boolean {
  return self.acquire(patience(blocking, timeout));
}

function enter(self: BaseLock): boolean {
  self.isMutex = true;
  self.acquire(Infinity);
  currentThread().heldLocks++;
  return true;
}

function describe(self: BaseLock, details = ""): string {
  return `<${self.count > 0 ? "locked" : "unlocked"} ${typeName(self)} object${details} at 0x${identityOf(self).toString(16)}>`;
}

function release(self: Lock): void {
  if (self.count === 0) throw runtimeError("release unlocked lock");
  self.count = 0;
}

function releaseOnce(self: ReentrantLock): void {
  if (!self.isOwned()) throw runtimeError("cannot release un-acquired lock");
  if (--self.count === 0) self.owner = 0;
}

export const lockType: PyType = builtinType(
  "_thread.lock",
  () => ({
    final: true,
    weakrefable: true,
    members: linked({
      __new__: constructor("", () => new Lock()),
      __repr__: method("", (self: Lock) => describe(self)),
      __enter__: method("", enter),
      __exit__: method("exc_type, exc_value, exc_tb, /", (self: Lock) => (currentThread().heldLocks--, release(self))),
      acquire: method("blocking?, timeout?", acquire),
      acquire_lock: method("blocking?, timeout?", acquire),
      release: method("", release),
      release_lock: method("", release),
      locked: method("", (self: Lock) => self.count > 0),
      locked_lock: method("", (self: Lock) => self.count > 0),
      _at_fork_reinit: method("", (self: Lock) => void (self.count = 0)),
    }),
  }),
  Lock,
);

export const reentrantLockType: PyType = builtinType(
  "_thread.RLock",
  () => ({
    weakrefable: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, ReentrantLock)),
      __repr__: method("", (self: ReentrantLock) => describe(self, ` owner=${self.owner} count=${self.count}`)),
      __enter__: method("", enter),
      __exit__: method(
        "exc_type, exc_value, exc_tb, /",
        (self: ReentrantLock) => (currentThread().heldLocks--, releaseOnce(self)),
      ),
      acquire: method("blocking?, timeout?", acquire),
      release: method("", releaseOnce),
      locked: method("", (self: ReentrantLock) => self.count > 0),
      _is_owned: method("", (self: ReentrantLock) => self.isOwned()),
      _recursion_count: method("", (self: ReentrantLock) => (self.isOwned() ? self.count : 0)),
      _release_save: method("", (self: ReentrantLock) => {
        if (self.count === 0) throw runtimeError("cannot release un-acquired lock");
        const state = tuple([self.count, self.owner]);
        self.count = self.owner = 0;
        return state;
      }),
      _acquire_restore: method("state, /", (self: ReentrantLock, state: [number, number]) => {
        self.acquire(Infinity);
        [self.count, self.owner] = state;
      }),
      _at_fork_reinit: method("", (self: ReentrantLock) => void (self.count = self.owner = 0)),
    }),
  }),
  ReentrantLock,
);
