// The attributes that generators, coroutines and async generators have in common.
import {
  classMethod,
  getter,
  linked,
  type Member,
  type Members,
  method,
  runtimeError,
  str,
  strValue,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyFrame } from "../exceptions/frame.ts";
import { runtimeWarningType } from "../exceptions/types.ts";
import { warn } from "../exceptions/warn.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { identityOf } from "../types/hash.ts";
import { type Activation, CREATED, finish, FINISHED, RUNNING, SUSPENDED } from "./activation.ts";

type Suspendable = Value & Activation;

export function qualnameOf(self: Activation): string {
  return str(self.qualname ?? self.code.qualname);
}

function nameAttribute(key: "name" | "qualname"): Member {
  return getter(
    (self: Activation) => self[key] ?? self.code[key],
    (self: Activation, value) => {
      if (strValue(value ?? null) === undefined) throw typeError(`__${key}__ must be set to a string object`);
      self[key] = value;
    },
  );
}

export const namingMembers = (): Members =>
  linked({
    __repr__: method(
      "",
      (self: Suspendable) => `<${typeName(self)} object ${qualnameOf(self)} at 0x${identityOf(self).toString(16)}>`,
    ),
    __name__: nameAttribute("name"),
    __qualname__: nameAttribute("qualname"),
    __class_getitem__: classMethod("item, /", genericAlias),
  });

/** Ends one that has not started. */
export function abandon(self: Activation): void {
  finish(self, null);
  if (self.kind === "coroutine") warn(runtimeWarningType, `coroutine '${qualnameOf(self)}' was never awaited`);
}

function clear(self: Activation): void {
  if (self.state === CREATED) abandon(self);
  if (self.state === FINISHED) return;
  throw runtimeError(`cannot clear ${self.state === RUNNING ? "an executing" : "a suspended"} frame`);
}

export function frameOf(self: Suspendable): Value {
  if (self.state === FINISHED) return null;
  if (self.frame === undefined) {
    self.frame = new PyFrame(self.code, self.code.firstLine, null);
    self.frame.owner = { object: self, clear: () => clear(self) };
  }
  self.frame.line = self.line;
  return self.frame;
}

export const codeOf = (self: Activation): Value => self.code;

export const isRunning = (self: Activation): boolean => self.state === RUNNING;

export const isSuspended = (self: Activation): boolean => self.state === SUSPENDED;

export const delegateOf = (self: Activation): Value =>
  isSuspended(self) && self.delegate ? self.delegate.object : null;
