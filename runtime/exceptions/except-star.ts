// What one `try` statement with `except*` clauses does with the exception that it caught (PEP 654).
import {
  callMethod,
  isSubtype,
  isTuple,
  matches,
  PyException,
  PyTraceback,
  type PyType,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { unlinked } from "../core/linking.ts";
import { isGroup, membersOf, splitGroup } from "./group.ts";
import { baseExceptionGroupType } from "./types.ts";

function collectLeaves(error: PyException, leaves: Set<PyException>): void {
  if (!isGroup(error)) leaves.add(error);
  else for (const member of membersOf(error)) collectLeaves(member, leaves);
}

function splitOff(group: PyException, expected: Value): Value[] {
  const pair = callMethod(group, unlinked("split"), expected);
  if (!isTuple(pair)) throw typeError(`${typeName(group)}.split must return a tuple, not ${typeName(pair)}`);
  if (pair.length < 2)
    throw typeError(`${typeName(group)}.split must return a 2-tuple, got tuple of size ${pair.length}`);
  return pair;
}

export class ExceptStar {
  declare private readonly original: PyException;
  declare private rest: PyException | null;
  declare private readonly raised: PyException[];

  constructor(error: PyException) {
    this.original = this.rest = error;
    this.raised = [];
  }

  /** Takes the part that a clause handles out of what is left. */
  match(expected: Value): PyException | undefined {
    const { rest } = this;
    const matchesWhole = matches(rest ?? this.original, expected);
    if ((isTuple(expected) ? expected : [expected]).some((type) => isSubtype(type as PyType, baseExceptionGroupType))) {
      throw typeError("catching ExceptionGroup with except* is not allowed. Use except instead.");
    }
    if (rest === null) return undefined;
    if (matchesWhole) {
      this.rest = null;
      if (isGroup(rest)) return rest;
      const wrapper = baseExceptionGroupType("", tuple([rest])) as PyException;
      wrapper.traceback = rest.traceback && new PyTraceback(null, rest.traceback.code, rest.traceback.line);
      return wrapper;
    }
    if (!isGroup(rest)) return undefined;
    const [match, others] = splitOff(rest, expected);
    if (!(match instanceof PyException)) return undefined;
    this.rest = others instanceof PyException ? others : null;
    return match;
  }

  /** Records what a clause raised. */
  fail(error: PyException): void {
    this.raised.push(error);
  }

  /** What is left to raise. The parts that were raised again go back to their places in the original group. */
  finish(): PyException | undefined {
    const { original, rest } = this;
    const pending = rest === null ? this.raised : [...this.raised, rest];
    if (pending.length === 0 || !isGroup(original)) return pending[0];
    const fresh: PyException[] = [];
    const leaves = new Set<PyException>();
    for (const error of pending) {
      const isPart =
        error.traceback === original.traceback && error.cause === original.cause && error.context === original.context;
      if (isPart) collectLeaves(error, leaves);
      else fresh.push(error);
    }
    const [remainder] = splitGroup(original, (error) => leaves.has(error), false);
    if (remainder !== null) fresh.push(remainder);
    return fresh.length > 1 ? (baseExceptionGroupType("", fresh) as PyException) : fresh[0];
  }
}
