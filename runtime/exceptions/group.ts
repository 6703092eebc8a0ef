// Exception groups: making them, and splitting them.
import {
  allocate,
  call,
  callMethod,
  classMethod,
  constructor,
  findattr,
  getter,
  hasType,
  infoOf,
  isCallable,
  isExceptionClass,
  isSubtype,
  isType,
  linked,
  type Members,
  method,
  plural,
  type PyArray,
  PyException,
  type PyType,
  setattr,
  special,
  str,
  strValue,
  toArray,
  truth,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
  isTuple,
  isPlainArray,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { tupleType } from "../types/tuple/type.ts";
import { fieldOf } from "./base.ts";
import { displayExtensions } from "./display.ts";
import { displayGroup } from "./group-display.ts";
import { baseExceptionGroupType, exceptionGroupType, exceptionType } from "./types.ts";

export type Matcher = (error: PyException) => boolean;

export function isGroup(value: Value): boolean {
  return hasType(value, baseExceptionGroupType);
}

export function membersOf(group: PyException): PyException[] {
  return (fieldOf(group, "exceptions") ?? []) as PyException[];
}

export function isSequence(value: Value): boolean {
  return !(value instanceof PyDict) && special(value, "__getitem__") !== undefined;
}

function chooseClass(cls: PyType, holdsBaseExceptions: boolean): PyType {
  if (cls === baseExceptionGroupType) return holdsBaseExceptions ? cls : exceptionGroupType;
  if (!holdsBaseExceptions || !isSubtype(cls, exceptionType)) return cls;
  throw typeError(
    `Cannot nest BaseExceptions in ${cls === exceptionGroupType ? "an ExceptionGroup" : `'${infoOf(cls).name}'`}`,
  );
}

function create(cls: PyType, args: Value[]): PyException {
  const title = "BaseExceptionGroup.__new__()";
  if (args.length !== 2) throw typeError(`${title} takes exactly 2 arguments (${args.length} given)`);
  const [message, sequence] = args;
  if (strValue(message) === undefined) {
    throw typeError(`${title} argument 1 must be str, not ${message === null ? "None" : typeName(message)}`);
  }
  if (!isSequence(sequence)) throw typeError("second argument (exceptions) must be a sequence");
  const exceptions = typeOf(sequence) === tupleType ? (sequence as PyArray) : tuple(toArray(sequence));
  if (exceptions.length === 0) throw valueError("second argument (exceptions) must be a non-empty sequence");
  const stray = exceptions.findIndex((item) => !(item instanceof PyException));
  if (stray >= 0) throw valueError(`Item ${stray} of second argument (exceptions) is not an exception`);
  const type = chooseClass(cls, !exceptions.every((item) => hasType(item, exceptionType)));
  const self = allocate(type, PyException, tuple(args));
  self.fields = { message, exceptions };
  return self;
}

function matcherFor(condition: Value): Matcher {
  if (isCallable(condition) && !isType(condition)) return (error) => truth(call(condition, error));
  const classes = isPlainArray(condition) && isTuple(condition) ? (condition as Value[]) : [condition];
  if (classes.every(isExceptionClass)) return (error) => classes.some((type) => hasType(error, type));
  throw typeError("expected an exception type, a tuple of exception types, or a callable (other than a class)");
}

/** A group like `original` that holds `members`, or `null` for none. */
function subset(original: PyException, members: PyException[]): PyException | null {
  if (members.length === 0) return null;
  const group = callMethod(original, "derive", members);
  if (!isGroup(group)) throw typeError("derive must return an instance of BaseExceptionGroup");
  const { traceback, context, cause } = original;
  Object.assign(group as PyException, traceback && { traceback }, { context, cause, suppressContext: true });
  const notes = findattr(original, "__notes__");
  if (notes !== undefined && isSequence(notes)) setattr(group, "__notes__", toArray(notes));
  return group as PyException;
}

export function splitGroup(error: PyException, matches: Matcher, wantsRest: boolean): (PyException | null)[] {
  if (matches(error)) return [error, null];
  if (!isGroup(error)) return [null, wantsRest ? error : null];
  const matched: PyException[] = [];
  const others: PyException[] = [];
  for (const member of membersOf(error)) {
    const [match, rest] = splitGroup(member, matches, wantsRest);
    if (match !== null) matched.push(match);
    if (rest !== null) others.push(rest);
  }
  return [subset(error, matched), subset(error, others)];
}

export function groupMembers(): Members {
  displayExtensions.group = displayGroup;
  const members = linked({
    __new__: constructor("*args, **kwargs", create),
    __str__: method("", (self: PyException) => {
      const count = membersOf(self).length;
      return `${str(fieldOf(self, "message"))} (${count} sub-exception${plural(count)})`;
    }),
    __class_getitem__: classMethod("item, /", genericAlias),
    message: getter((self: PyException) => fieldOf(self, "message")),
    exceptions: getter(membersOf),
    derive: method("excs, /", (self: PyException, members: Value) =>
      baseExceptionGroupType(fieldOf(self, "message"), members),
    ),
    subgroup: method(
      "matcher_value, /",
      (self: PyException, condition: Value) => splitGroup(self, matcherFor(condition), false)[0],
    ),
  });
  // `except*` calls it, and must not bring in `str.split` by naming it.
  return Object.assign(members, {
    split: method("matcher_value, /", (self: PyException, condition: Value) =>
      tuple(splitGroup(self, matcherFor(condition), true)),
    ),
  });
}
