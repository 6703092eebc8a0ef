// `List`, `Callable` and the other names that stand for a standard class.
import {
  allocate,
  builtinType,
  Ellipsis,
  field,
  getattr,
  isTuple,
  linked,
  method,
  type PyType,
  repr,
  str,
  toArray,
  toSize,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { warn } from "../../exceptions/warn.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { isinstance, issubclass } from "../../types/instance-check.ts";
import { Alias, baseAliasType, refuseClassCheck } from "../../types/typing/alias-base.ts";
import { isParameterList } from "../../types/typing/binding.ts";
import { cached } from "../../types/typing/cache.ts";
import { asItems } from "../../types/typing/special-form.ts";
import {
  aliasRepr,
  aliasType,
  argumentRepr,
  isSubscripted,
  reduceToSubscript,
  subscripted,
  type Subscripted,
} from "../../types/typing/subscripted-alias.ts";
import { checkType, toType } from "../../types/typing/type-check.ts";

type Bare = Alias & { arity: number; defaults: Value[] };

export interface BareOptions {
  type?: PyType;
  instantiable?: boolean;
  defaults?: Value[];
}

export function bareAlias(name: string, origin: Value, arity: number, options: BareOptions = {}): Value {
  const { type = bareAliasType, instantiable = true, defaults = [] } = options;
  return Object.assign(allocate(type, Alias, origin, name, instantiable), { arity, defaults });
}

function fill(self: Bare, key: Value): Value {
  const { arity, defaults } = self;
  const args = asItems(key).map((item) => checkType(item, "Parameters to generic types must be types."));
  const lacking = arity - args.length;
  if (lacking > 0 && lacking <= defaults.length) args.push(...defaults.slice(-lacking));
  if (args.length === arity) return subscripted(self.origin, args, aliasType, self);
  if (arity === 0) throw typeError(`${repr(self)} is not a generic class`);
  const expected = defaults.length > 0 ? `at least ${arity - defaults.length}` : arity;
  throw typeError(
    `Too ${lacking < 0 ? "many" : "few"} arguments for ${repr(self)}; actual ${args.length}, expected ${expected}`,
  );
}

export const bareAliasType: PyType = builtinType("typing._SpecialGenericAlias", () => ({
  bases: [baseAliasType],
  members: linked({
    __init__: method(
      "origin, nparams, *, inst?, name?, defaults?",
      (
        self: Bare,
        origin: Value,
        arity: Value,
        instantiable: Value = true,
        name: Value = null,
        defaults: Value = [],
      ) => {
        Object.assign(self, {
          origin,
          instantiable,
          name: name ?? getattr(origin, "__name__"),
          arity: toSize(arity),
          defaults: toArray(defaults),
        });
      },
    ),
    _nparams: field((self: Bare) => self.arity),
    __repr__: method("", (self: Bare) => `typing.${str(self.name)}`),
    __reduce__: method("", (self: Bare) => self.name),
    __iter__: null,
    __getitem__: method("key, /", (self: Bare, key: Value) => cached([self, key], () => fill(self, key))),
    __subclasscheck__: method("cls", (self: Bare, other: Value) =>
      isSubscripted(other)
        ? refuseClassCheck()
        : issubclass(other instanceof Alias ? other.origin : other, self.origin),
    ),
    copy_with: method("params", (self: Bare, args: Value) => subscripted(self.origin, toArray(args), aliasType, self)),
  }),
}));

export const deprecatedAliasType: PyType = builtinType("typing._DeprecatedGenericAlias", () => ({
  bases: [bareAliasType],
  members: linked({
    __instancecheck__: method("inst", (self: Bare, value: Value) => {
      warn(deprecationWarningType, `'${repr(self)}' is deprecated and slated for removal in Python 3.17`);
      return isinstance(value, self.origin);
    }),
  }),
}));

function fillTuple(self: Bare, key: Value): Value {
  const items = asItems(key);
  const repeats = items.length > 1 && items.at(-1) === Ellipsis;
  const complaint = repeats ? "Tuple[t, ...]: t must be a type." : "Tuple[t0, t1, ...]: each t must be a type.";
  return subscripted(
    self.origin,
    items.map((item) => checkType(item, complaint)),
    aliasType,
    self,
  );
}

export const bareTupleType: PyType = builtinType("typing._TupleType", () => ({
  bases: [bareAliasType],
  members: linked({
    __getitem__: method("key, /", (self: Bare, key: Value) => cached([self, key], () => fillTuple(self, key))),
  }),
}));

function fillCallable(self: Bare, key: Value): Value {
  if (!isTuple(key) || key.length !== 2) throw typeError("Callable must be used as Callable[[arg, ...], result].");
  const parameters = Array.isArray(key[0]) ? toArray(key[0]) : [key[0]];
  return cached([self, tuple(parameters), key[1]], () => {
    const result = checkType(key[1], "Callable[args, result]: result must be a type.");
    return subscripted(self.origin, [...parameters.map((item) => toType(item)), result], callableAliasType, self);
  });
}

export const bareCallableType: PyType = builtinType("typing._CallableType", () => ({
  bases: [bareAliasType],
  members: linked({
    __getitem__: method("key, /", fillCallable),
    copy_with: method("params", (self: Bare, args: Value) =>
      subscripted(self.origin, toArray(args), callableAliasType, self),
    ),
  }),
}));

/** The arguments of a callable type as they are written: the parameters in a list, then the result. */
export function asWritten(args: Value[]): Value[] {
  return args.length === 2 && isParameterList(args[0]) ? args : tuple([args.slice(0, -1), args.at(-1) as Value]);
}

export const callableAliasType: PyType = builtinType("typing._CallableGenericAlias", () => ({
  bases: [aliasType],
  members: linked({
    __iter__: null,
    __repr__: method("", (self: Subscripted) => {
      const written = asWritten(self.args);
      if (written === self.args) return aliasRepr(self);
      return `typing.Callable[${argumentRepr(tuple(written[0] as Value[]))}, ${argumentRepr(written[1])}]`;
    }),
    __reduce__: method("", (self: Subscripted) => reduceToSubscript(self, asWritten(self.args))),
  }),
}));
