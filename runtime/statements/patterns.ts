// The questions that compiled patterns ask of a subject.
import {
  callMethod,
  delitem,
  findattr,
  infoOf,
  isPlainArray,
  isType,
  length,
  plural,
  type PyType,
  repr,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyDict, updateDict } from "../types/dict/dict.ts";
import { isinstance } from "../types/instance-check.ts";
import { objectType } from "../types/object/type.ts";
import { tupleType } from "../types/tuple/type.ts";

function collectionKind(subject: Value): string | undefined {
  for (const ancestor of infoOf(typeOf(subject)).mro) {
    const { collection } = infoOf(ancestor);
    if (collection !== undefined) return collection;
  }
  return undefined;
}

export function isSequence(subject: Value): boolean {
  return isPlainArray(subject) || collectionKind(subject) === "sequence";
}

/** -1 for what is no sequence. */
export function sequenceLength(subject: Value): number {
  return isSequence(subject) ? length(subject) : -1;
}

export function isMapping(subject: Value): boolean {
  return subject?.constructor === PyDict || collectionKind(subject) === "mapping";
}

/** The values of all the keys, or `undefined` if one is missing. `distinct` says that the compiler has compared them. */
export function mappingValues(subject: Value, keys: readonly Value[], distinct: boolean): Value[] | undefined {
  const plain = subject?.constructor === PyDict;
  if ((plain ? (subject as PyDict).size : length(subject)) < keys.length) return undefined;
  const absent = plain ? undefined : objectType();
  const seen = distinct ? undefined : new PyDict();
  const values = new Array<Value>(keys.length);
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position];
    if (seen?.has(key)) throw valueError(`mapping pattern checks duplicate key (${repr(key)})`);
    seen?.set(key, null);
    const value = absent === undefined ? (subject as PyDict).get(key) : callMethod(subject, "get", key, absent);
    if (value === absent || value === undefined) return undefined;
    values[position] = value;
  }
  return values;
}

export function mappingRest(subject: Value, keys: readonly Value[]): PyDict {
  const rest = new PyDict();
  updateDict(rest, subject);
  for (const key of keys) delitem(rest, key);
  return rest;
}

export function isInstanceToMatch(subject: Value, type: Value): boolean {
  if (typeOf(subject) === type) return true;
  if (!isType(type)) throw typeError("called match pattern must be a class");
  return isinstance(subject, type);
}

/** The inline key of a positional sub-pattern's attribute, or else this, for the subject itself. */
const ITSELF = "itself";

/** A class pattern with positional sub-patterns, which remembers what `__match_args__` last came to. */
export class ClassPattern {
  declare private readonly count: number;
  declare private readonly keywords: readonly string[];
  declare private type: PyType | undefined;
  declare private matchArgs: Value | undefined;
  declare private keys: string[];

  constructor(count: number, keywords: readonly string[]) {
    this.count = count;
    this.keywords = keywords;
    this.type = this.matchArgs = undefined;
    this.keys = [];
  }

  /** `cached` is what the site read from the class as its `__match_args__`. */
  keysFor(type: PyType, cached: Value | undefined): string[] {
    // A builtin type cannot change.
    const known =
      type === this.type && (cached === undefined ? infoOf(type).spec !== undefined : cached === this.matchArgs);
    return known ? this.keys : this.learn(type);
  }

  private learn(type: PyType): string[] {
    const matchArgs = findattr(type, "__match_args__");
    if (type !== this.type || matchArgs !== this.matchArgs) {
      this.keys = this.readKeys(type, matchArgs);
      this.type = type;
      this.matchArgs = matchArgs;
    }
    return this.keys;
  }

  private readKeys(type: PyType, matchArgs: Value | undefined): string[] {
    const { fullName, mro } = infoOf(type);
    if (matchArgs !== undefined && typeOf(matchArgs) !== tupleType) {
      throw typeError(`${fullName}.__match_args__ must be a tuple (got ${typeName(matchArgs)})`);
    }
    const names = matchArgs as Value[] | undefined;
    const allowed = names?.length ?? (mro.some((ancestor) => infoOf(ancestor).spec?.matchesSelf) ? 1 : 0);
    if (allowed < this.count) {
      throw typeError(
        `${fullName}() accepts ${allowed} positional sub-pattern${plural(allowed)} (${this.count} given)`,
      );
    }
    if (names === undefined) return [ITSELF];
    const used = names.slice(0, this.count);
    return used.map((name, position) => {
      if (typeof name !== "string") throw typeError(`__match_args__ elements must be strings (got ${typeName(name)})`);
      if (used.indexOf(name) < position || this.keywords.includes(name)) {
        throw typeError(`${fullName}() got multiple sub-patterns for attribute ${repr(name)}`);
      }
      return `$${name}`;
    });
  }
}

export function positionalPart(subject: Value, key: string): Value | undefined {
  return key === ITSELF ? subject : findattr(subject, key.slice(1));
}
