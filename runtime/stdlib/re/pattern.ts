// `re.Pattern`.
import {
  builtinType,
  equals,
  getattr,
  getter,
  linked,
  type Member,
  method,
  NotImplemented,
  type PyType,
  repr,
  strValue,
  tuple,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { importModule } from "../../modules/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { classGetItem } from "../../types/generic-alias.ts";
import { hash } from "../../types/hash.ts";
import { mappingProxy } from "../../types/mappingproxy.ts";
import { Engine, FULL_MATCH, MATCH, SEARCH } from "./engine.ts";
import { clipped, Match } from "./match.ts";
import { parsePattern } from "./parser.ts";
import { findall, finditer, Scanner, split } from "./scanning.ts";
import { Subject } from "./subject.ts";
import { type Replacement, sub, subn } from "./substitute.ts";
import { UNICODE } from "./syntax.ts";

export class Pattern extends PyObject {
  declare readonly source: Value;
  declare readonly isBytes: boolean;
  declare readonly engine: Engine;
  declare readonly flags: number;
  /** The templates that `sub` was given lately. */
  declare replacements: Map<string, Replacement> | undefined;
  declare private readonly groupNames: (string | undefined)[];

  constructor(source: Value, flags: number) {
    super();
    const syntax = parsePattern(source, flags);
    this.source = source;
    this.isBytes = strValue(source) === undefined;
    this.engine = new Engine(syntax);
    this.flags = syntax.flags;
    this.replacements = undefined;
    this.groupNames = [];
    for (const [name, group] of syntax.names) this.groupNames[group] = name;
  }

  get cls(): PyType {
    return patternType;
  }

  groupName(group: number): string | null {
    return group < 0 ? null : (this.groupNames[group] ?? null);
  }

  find(mode: number, string: Value, pos?: Value, endpos?: Value): Match | null {
    const subject = new Subject(string, this.isBytes, pos, endpos);
    const found = this.engine.find(subject.text, subject.wide, subject.start, mode);
    return found === null ? null : new Match(this, subject, found);
  }
}

/** From the second bit up. As strings of their own, they would link the flags, and `enum`, into every bundle. */
const FLAG_NAMES = "IGNORECASE LOCALE MULTILINE DOTALL UNICODE VERBOSE DEBUG ASCII";

function patternRepr({ source, flags }: Pattern): string {
  const shown = FLAG_NAMES.split(" ")
    .filter((_, bit) => flags & ~UNICODE & (2 << bit))
    .map((name) => `re.${name}`);
  const unknown = flags & ~510;
  if (unknown !== 0) shown.push(`0x${(unknown >>> 0).toString(16)}`);
  return `re.compile(${clipped(repr(source), 200)}${shown.length > 0 ? ", " : ""}${shown.join("|")})`;
}

function finder(mode: number): Member {
  return method("string, pos?, endpos?", (self: Pattern, string: Value, pos?: Value, endpos?: Value) =>
    self.find(mode, string, pos, endpos),
  );
}

export const patternType: PyType = builtinType(
  "re.Pattern",
  () => ({
    doc: "A compiled regular expression.",
    final: true,
    weakrefable: true,
    members: linked({
      __repr__: method("", patternRepr),
      __hash__: method("", (self: Pattern) => hash(tuple([self.source, self.flags]))),
      __eq__: method("value, /", (self: Pattern, other: Value) =>
        other instanceof Pattern ? self.flags === other.flags && equals(self.source, other.source) : NotImplemented,
      ),
      __copy__: method("", (self: Pattern) => self),
      __deepcopy__: method("memo, /", (self: Pattern) => self),
      __reduce__: method("", (self: Pattern) =>
        tuple([getattr(importModule("re"), "_compile"), tuple([self.source, self.flags])]),
      ),
      __class_getitem__: classGetItem(),
      match: finder(MATCH),
      fullmatch: finder(FULL_MATCH),
      search: finder(SEARCH),
      sub: method("repl, string, count?", sub),
      subn: method("repl, string, count?", subn),
      findall: method("string, pos?, endpos?", findall),
      finditer: method("string, pos?, endpos?", finditer),
      split: method("string, maxsplit?", split),
      scanner: method(
        "string, pos?, endpos?",
        (self: Pattern, string: Value, pos?: Value, endpos?: Value) => new Scanner(self, string, pos, endpos),
      ),
      pattern: getter((self: Pattern) => self.source),
      flags: getter((self: Pattern) => self.flags),
      groups: getter((self: Pattern) => self.engine.groups),
      groupindex: getter(({ engine: { syntax } }: Pattern) =>
        syntax.names.size === 0 ? new PyDict() : mappingProxy(new PyDict(new Map(syntax.names))),
      ),
    }),
  }),
  Pattern,
);
