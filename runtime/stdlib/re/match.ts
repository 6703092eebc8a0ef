// `re.Match`.
import {
  builtinType,
  findIndex,
  getter,
  indexError,
  linked,
  method,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { bufferText, PyBytes } from "../../types/bytes/bytes.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { classGetItem } from "../../types/generic-alias.ts";
import { hash } from "../../types/hash.ts";
import type { Found } from "./engine.ts";
import type { Pattern } from "./pattern.ts";
import type { Subject } from "./subject.ts";
import { checkPiece } from "./substitute.ts";
import { expandTemplate, parseTemplate } from "./template.ts";

export class Match extends PyObject {
  declare readonly pattern: Pattern;
  declare readonly subject: Subject;
  declare readonly found: Found;

  constructor(pattern: Pattern, subject: Subject, found: Found) {
    super();
    this.pattern = pattern;
    this.subject = subject;
    this.found = found;
  }

  get cls(): PyType {
    return matchType;
  }
}

function groupNumber(self: Match, key: Value): number {
  if (typeof key === "number" && (key | 0) === key && key >= 0 && key < self.found.length) return key;
  const name = strValue(key);
  const group = name === undefined ? findIndex(key) : self.pattern.engine.syntax.names.get(name);
  if (typeof group === "number" && group >= 0 && group < self.found.length) return group;
  if (self.pattern.engine.syntax.names.size > 0) hash(key);
  throw indexError("no such group");
}

/** Where a group starts, or with `atEnd` where it ends. */
function positionOf({ pattern, subject, found }: Match, group: number, atEnd: boolean): number {
  const text = found[group];
  if (text === undefined) return -1;
  return subject.indexAt(pattern.engine.startOf(subject.text, found, group) + (atEnd ? text.length : 0));
}

function spanOf(self: Match, group: number): Value {
  return tuple([positionOf(self, group, false), positionOf(self, group, true)]);
}

function groupValue(self: Match, group: number, fallback: Value = null): Value {
  const text = self.found[group];
  if (text === undefined) return fallback;
  const { subject } = self;
  if (!subject.isBytes || subject.string instanceof PyBytes) return subject.wrap(text);
  // A match shows what a mutable buffer holds now.
  return subject.wrap(bufferText(subject.string).slice(positionOf(self, group, false), positionOf(self, group, true)));
}

function group(self: Match, keys: Value[]): Value {
  if (keys.length > 1) return tuple(keys.map((key) => groupValue(self, groupNumber(self, key))));
  return groupValue(self, keys.length === 0 ? 0 : groupNumber(self, keys[0]));
}

function groups(self: Match, fallback?: Value): Value {
  const values: Value[] = [];
  for (let number = 1; number < self.found.length; number++) values.push(groupValue(self, number, fallback));
  return tuple(values);
}

function groupdict(self: Match, fallback?: Value): Value {
  const values = new Map<Value, Value>();
  for (const [name, number] of self.pattern.engine.syntax.names) values.set(name, groupValue(self, number, fallback));
  return new PyDict(values);
}

function expand({ pattern, subject, found }: Match, template: Value): Value {
  checkPiece(template, subject, 0);
  return subject.wrap(expandTemplate(parseTemplate(template, pattern.engine), found));
}

export function clipped(text: string, length: number): string {
  return Array.from(text.slice(0, 2 * length))
    .slice(0, length)
    .join("");
}

export const matchType: PyType = builtinType(
  "re.Match",
  () => ({
    doc: "Where a pattern matched, and what its groups hold.",
    final: true,
    members: linked({
      __repr__: method(
        "",
        (self: Match) =>
          `<re.Match object; span=${repr(spanOf(self, 0))}, match=${clipped(repr(groupValue(self, 0)), 50)}>`,
      ),
      __getitem__: method("key, /", (self: Match, key: Value) => groupValue(self, groupNumber(self, key))),
      __copy__: method("", (self: Match) => self),
      __deepcopy__: method("memo, /", (self: Match) => self),
      __reduce__: method("", () => {
        throw typeError("cannot pickle 're.Match' object");
      }),
      __class_getitem__: classGetItem(),
      group: method("*args", group),
      groups: method("default?", groups),
      groupdict: method("default?", groupdict),
      start: method("group?, /", (self: Match, key: Value = 0) => positionOf(self, groupNumber(self, key), false)),
      end: method("group?, /", (self: Match, key: Value = 0) => positionOf(self, groupNumber(self, key), true)),
      span: method("group?, /", (self: Match, key: Value = 0) => spanOf(self, groupNumber(self, key))),
      expand: method("template", expand),
      lastindex: getter(({ pattern, found }: Match) => {
        const last = pattern.engine.lastGroup(found);
        return last < 0 ? null : last;
      }),
      lastgroup: getter(({ pattern, found }: Match) => pattern.groupName(pattern.engine.lastGroup(found))),
      regs: getter((self: Match) => tuple(Array.from(self.found, (_, number) => spanOf(self, number)))),
      re: getter((self: Match) => self.pattern),
      string: getter((self: Match) => self.subject.string),
      pos: getter(({ subject }: Match) => subject.indexAt(subject.start)),
      endpos: getter(({ subject }: Match) => subject.indexAt(subject.text.length)),
    }),
  }),
  Match,
);
