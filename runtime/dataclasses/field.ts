// Field objects, and the markers that describe fields.
import {
  allocate,
  type Annotation,
  builtinType,
  call,
  classMethod,
  constructor,
  findattr,
  getter,
  guardedRepr,
  infoOf,
  isType,
  linked,
  type Member,
  method,
  type PyType,
  repr,
  tuple,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { attributeErrorType } from "../exceptions/types.ts";
import { dictFromRecord, PyDict } from "../types/dict/dict.ts";
import { classGetItem } from "../types/generic-alias.ts";
import { mappingProxy, mappingProxyType } from "../types/mappingproxy.ts";

export const frozenInstanceErrorType: PyType = builtinType("dataclasses.FrozenInstanceError", () => ({
  bases: [attributeErrorType],
}));

class Missing extends PyObject {
  get cls(): PyType {
    return missingType;
  }
}

export const missingType: PyType = builtinType("dataclasses._MISSING_TYPE", () => ({}), Missing);

export const MISSING = new Missing();

class Marker extends PyObject {
  declare readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  get cls(): PyType {
    return markerType;
  }
}

const markerType: PyType = builtinType(
  "dataclasses._FIELD_BASE",
  () => ({ members: { __repr__: method("", (self: Marker) => self.name), name: getter((self: Marker) => self.name) } }),
  Marker,
);

export const KW_ONLY = new Marker("dataclasses.KW_ONLY");
/** The default, in `__init__`, of a field that has a factory. */
export const FROM_FACTORY = new Marker("<factory>");
export const FIELD = new Marker("_FIELD");
export const CLASS_VARIABLE = new Marker("_FIELD_CLASSVAR");
export const INIT_VARIABLE = new Marker("_FIELD_INITVAR");

/** An object that is no more than its named values, which Python code may read and write. */
abstract class ValueRecord extends PyObject {
  declare values: Record<string, Value>;
}

function stored(name: string): Member {
  return getter(
    (self: ValueRecord) => self.values[name],
    (self: ValueRecord, value) => void (self.values[name] = value ?? null),
  );
}

function recordMembers(title: string, names: readonly string[]): Record<string, Member> {
  const describe = (self: ValueRecord): string =>
    `${title}(${names.map((name) => `${name}=${repr(self.values[name])}`).join(",")})`;
  return {
    ...Object.fromEntries(names.map((name) => [name, stored(name)])),
    __repr__: method("", (self: ValueRecord) => guardedRepr(self, "...", () => describe(self))),
  };
}

const FIELD_NAMES = [
  "name",
  "type",
  "default",
  "default_factory",
  "init",
  "repr",
  "hash",
  "compare",
  "metadata",
  "kw_only",
  "doc",
  "_field_type",
] as const;

export type FieldValues = Record<(typeof FIELD_NAMES)[number], Value>;

export class Field extends ValueRecord {
  declare values: FieldValues;
  /** Its annotation as compiled, if it was. */
  declare annotation: Annotation | undefined;

  constructor(
    fallback: Value = MISSING,
    factory: Value = MISSING,
    init: Value = true,
    shown: Value = true,
    hash: Value = null,
    compare: Value = true,
    metadata: Value = null,
    keywordOnly: Value = MISSING,
    doc: Value = null,
  ) {
    super();
    this.values = {
      name: null,
      type: null,
      default: fallback,
      default_factory: factory,
      init,
      repr: shown,
      hash,
      compare,
      metadata: metadata === null ? (noMetadata ??= mappingProxy(new PyDict())) : mappingProxyType(metadata),
      kw_only: keywordOnly,
      doc,
      _field_type: null,
    };
  }

  get cls(): PyType {
    return fieldType;
  }

  get name(): string {
    return this.values.name as string;
  }
}

let noMetadata: Value | undefined;

export const FIELD_OPTIONS = "default?, default_factory?, init?, repr?, hash?, compare?, metadata?, kw_only?, doc?";

export function field(...options: Value[]): Field {
  const made = new Field(...options);
  if (made.values.default === MISSING || made.values.default_factory === MISSING) return made;
  throw valueError("cannot specify both default and default_factory");
}

export const fieldType: PyType = builtinType(
  "dataclasses.Field",
  () => ({
    members: [
      recordMembers("Field", FIELD_NAMES),
      linked({
        __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Field)),
        __init__: method(
          FIELD_OPTIONS,
          (self: Field, ...options: Value[]) => void (self.values = new Field(...options).values),
        ),
        __class_getitem__: classGetItem(),
        __reduce__: method("", (self: Field) =>
          tuple([self.cls, tuple([]), tuple([null, dictFromRecord(self.values)])]),
        ),
        // A default that is a descriptor learns its name as if it stood in the class itself.
        __set_name__: method("owner, name", ({ values }: Field, owner: Value, name: Value) => {
          const setName = findattr(typeOf(values.default), "__set_name__");
          if (setName) call(setName, values.default, owner, name);
        }),
      }),
    ],
  }),
  Field,
);

export const OPTION_NAMES = [
  "init",
  "repr",
  "eq",
  "order",
  "unsafe_hash",
  "frozen",
  "match_args",
  "kw_only",
  "slots",
  "weakref_slot",
] as const;

export type Options = Record<(typeof OPTION_NAMES)[number], Value>;

export class Parameters extends ValueRecord {
  declare values: Options;

  /** `given` is in the order of OPTION_NAMES. */
  constructor(given: (Value | undefined)[]) {
    super();
    const valueOf = (
      name: string,
      value: Value = ["init", "repr", "eq", "match_args"].includes(name),
    ): [string, Value] => [name, value];
    this.values = Object.fromEntries(OPTION_NAMES.map((name, position) => valueOf(name, given[position]))) as Options;
  }

  get cls(): PyType {
    return parametersType;
  }
}

export const parametersType: PyType = builtinType(
  "dataclasses._DataclassParams",
  () => ({
    members: {
      ...recordMembers("_DataclassParams", OPTION_NAMES),
      __new__: constructor(OPTION_NAMES.join(", "), (_cls: PyType, ...given: Value[]) => new Parameters(given)),
    },
  }),
  Parameters,
);

export class InitVar extends ValueRecord {
  constructor(type: Value) {
    super();
    this.values = { type };
  }

  get cls(): PyType {
    return initVarType;
  }
}

export const initVarType: PyType = builtinType(
  "dataclasses.InitVar",
  () => ({
    members: {
      __new__: constructor("type", (cls: PyType, type: Value) => allocate(cls, InitVar, type)),
      __class_getitem__: classMethod("type, /", (_cls: PyType, type: Value) => new InitVar(type)),
      __repr__: method(
        "",
        ({ values: { type } }: InitVar) => `dataclasses.InitVar[${isType(type) ? infoOf(type).name : repr(type)}]`,
      ),
      type: stored("type"),
    },
  }),
  InitVar,
);
