// Going through all the matches: `findall`, `split`, `finditer` and `scanner`.
import {
  builtinType,
  getter,
  iteratorType,
  linked,
  method,
  type PyType,
  toSize,
  tuple,
  type Value,
} from "../../core/index.ts";
import { PyIterator, PyObject } from "../../core/values.ts";
import { type Found, MATCH, SEARCH } from "./engine.ts";
import { Match } from "./match.ts";
import type { Pattern } from "./pattern.ts";
import { Subject } from "./subject.ts";

/** Every whole match at once, when the host can find them. */
function findInBulk({ engine }: Pattern, { text, wide, start, isBytes }: Subject): string[] | undefined {
  if (engine.groups > 0 || start > 0 || isBytes) return undefined;
  try {
    const expression = engine.bulkExpression(wide);
    return expression && (text.match(expression) ?? []);
  } catch {
    engine.abandonHost();
    return undefined;
  }
}

export function findall(pattern: Pattern, string: Value, pos?: Value, endpos?: Value): Value {
  const subject = new Subject(string, pattern.isBytes, pos, endpos);
  const all = findInBulk(pattern, subject);
  if (all !== undefined) return all;
  const { engine } = pattern;
  const { text, wide } = subject;
  const results: Value[] = [];
  let found = engine.find(text, wide, subject.start, SEARCH);
  for (; found !== null; found = engine.findNext(text, wide, found, SEARCH)) {
    if (engine.groups <= 1) results.push(subject.wrap(found[engine.groups] ?? ""));
    else {
      const values: Value[] = [];
      for (let group = 1; group < found.length; group++) values.push(subject.wrap(found[group] ?? ""));
      results.push(tuple(values));
    }
  }
  return results;
}

export function split({ engine, isBytes }: Pattern, string: Value, maxsplit: Value = 0): Value {
  const limit = toSize(maxsplit);
  const subject = new Subject(string, isBytes);
  const { text, wide } = subject;
  const pieces: Value[] = [];
  let copied = 0;
  let count = 0;
  let found = limit < 0 ? null : engine.find(text, wide, 0, SEARCH);
  while (found !== null) {
    pieces.push(subject.wrap(text.slice(copied, found.index)));
    for (let group = 1; group < found.length; group++) {
      const captured = found[group];
      pieces.push(captured === undefined ? null : subject.wrap(captured));
    }
    copied = found.index + found[0].length;
    found = ++count === limit ? null : engine.findNext(text, wide, found, SEARCH);
  }
  pieces.push(subject.wrap(text.slice(copied)));
  return pieces;
}

export class Scanner extends PyObject {
  declare readonly pattern: Pattern;
  declare readonly subject: Subject;
  /** `undefined` before the first attempt, and `null` after one that failed. */
  declare private previous: Found | null | undefined;

  constructor(pattern: Pattern, string: Value, pos?: Value, endpos?: Value) {
    super();
    this.pattern = pattern;
    this.subject = new Subject(string, pattern.isBytes, pos, endpos);
    this.previous = undefined;
  }

  get cls(): PyType {
    return scannerType;
  }

  advance(mode: number): Match | null {
    const { pattern, subject, previous } = this;
    if (previous === null) return null;
    const found = (this.previous =
      previous === undefined
        ? pattern.engine.find(subject.text, subject.wide, subject.start, mode)
        : pattern.engine.findNext(subject.text, subject.wide, previous, mode));
    return found === null ? null : new Match(pattern, subject, found);
  }
}

const scannerType: PyType = builtinType(
  "_sre.SRE_Scanner",
  () => ({
    final: true,
    members: linked({
      match: method("", (self: Scanner) => self.advance(MATCH)),
      search: method("", (self: Scanner) => self.advance(SEARCH)),
      pattern: getter((self: Scanner) => self.pattern),
    }),
  }),
  Scanner,
);

class MatchIterator extends PyIterator {
  declare private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    super();
    this.scanner = scanner;
  }

  get cls(): PyType {
    return matchIteratorType;
  }

  next(): Value | undefined {
    return this.scanner.advance(SEARCH) ?? undefined;
  }
}

// CPython's is `iter(scanner.search, None)`, and has that name.
const matchIteratorType: PyType = iteratorType("callable_iterator", MatchIterator);

export function finditer(pattern: Pattern, string: Value, pos?: Value, endpos?: Value): Value {
  return new MatchIterator(new Scanner(pattern, string, pos, endpos));
}
