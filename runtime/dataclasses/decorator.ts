// What `@dataclass` does to a class.
import {
  builtin,
  call,
  findattr,
  ge,
  getattr,
  gt,
  infoOf,
  isType,
  type Keywords,
  le,
  linked,
  lt,
  type PyType,
  setattr,
  toArray,
  truth,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { host, importModule } from "../modules/index.ts";
import { collectFields, fieldsIn } from "./collect.ts";
import { SignatureDoc } from "./docstring.ts";
import { CLASS_VARIABLE, type Field, FIELD, type Options, Parameters } from "./field.ts";
import { initMethod } from "./init.ts";
import { equalityMethod, frozenMethod, hashMethod, orderMethod, replaceMethod, reprMethod } from "./methods.ts";
import { withSlots } from "./slots.ts";

/** What the class defines itself stays. */
function supply(cls: PyType, name: string, value: Value): void {
  if (!infoOf(cls).dict.has(name)) setattr(cls, name, value);
}

function refuseToOverwrite(cls: PyType, name: string, advice = ""): never {
  throw typeError(`Cannot overwrite attribute ${name} in class ${infoOf(cls).name}${advice}`);
}

function insist(cls: PyType, name: string, value: Value, advice?: string): void {
  if (infoOf(cls).dict.has(name)) refuseToOverwrite(cls, name, advice);
  setattr(cls, name, value);
}

function addComparisons(cls: PyType, fields: Field[], options: Options): void {
  const { dict } = infoOf(cls);
  // Defining `__eq__` sets `__hash__` to None by itself, which is not a choice of the author's.
  const hasOwnHash = dict.has("__hash__") && !(dict.get("__hash__") === null && dict.has("__eq__"));
  const compared = fields.filter(({ values }) => truth(values.compare));
  if (truth(options.eq)) supply(cls, "__eq__", equalityMethod(cls, compared));
  if (truth(options.order)) {
    for (const [name, compare] of [
      ["__lt__", lt],
      ["__le__", le],
      ["__gt__", gt],
      ["__ge__", ge],
    ] as const) {
      insist(cls, name, orderMethod(cls, name, compare, compared), " Consider using functools.total_ordering");
    }
  }
  const isForced = truth(options.unsafe_hash);
  if (isForced && hasOwnHash) refuseToOverwrite(cls, "__hash__");
  if (!isForced && (hasOwnHash || !truth(options.eq))) return;
  const hashed = fields.filter(({ values }) => truth(values.hash ?? values.compare));
  setattr(cls, "__hash__", isForced || truth(options.frozen) ? hashMethod(cls, hashed) : null);
}

/** A method that was just added may be one that was abstract. */
function updateAbstractMethods(cls: PyType): void {
  const names = toArray(infoOf(cls).abstractMethods ?? []);
  const isAbstract = (name: Value): boolean =>
    truth(findattr(findattr(cls, name as string) ?? null, "__isabstractmethod__") ?? false);
  if (names.length > 0)
    setattr(cls, "__abstractmethods__", call(typeOf(getattr(cls, "__abstractmethods__")), names.filter(isAbstract)));
}

function decorate(given: Value, parameters: Parameters, makeCheck: Value): Value {
  if (!isType(given)) throw typeError(`dataclass() should be called on a class, not '${typeName(given)}'`);
  let cls = given;
  const options = parameters.values;
  setattr(cls, "__dataclass_params__", parameters);
  const table = collectFields(cls, options.kw_only, truth(options.frozen));
  setattr(cls, "__dataclass_fields__", table);
  if (truth(options.order) && !truth(options.eq)) throw valueError("eq must be true if order is true");
  if (truth(options.weakref_slot) && !truth(options.slots)) throw typeError("weakref_slot is True but slots is False");
  const passed = fieldsIn(table).filter(({ values }) => values._field_type !== CLASS_VARIABLE);
  const fields = passed.filter(({ values }) => values._field_type === FIELD);

  const check = makeCheck === null ? undefined : call(makeCheck, cls);
  if (truth(options.init)) supply(cls, "__init__", initMethod(cls, passed, options, check));
  supply(cls, "__replace__", replaceMethod(cls));
  if (truth(options.repr))
    supply(
      cls,
      "__repr__",
      reprMethod(
        cls,
        fields.filter(({ values }) => truth(values.repr)),
      ),
    );
  addComparisons(cls, fields, options);
  if (truth(options.frozen)) {
    for (const name of ["__setattr__", "__delattr__"] as const)
      insist(
        cls,
        name,
        frozenMethod(() => cls, name, fields),
      );
  }
  if (!truth(getattr(cls, "__doc__"))) setattr(cls, "__doc__", new SignatureDoc());
  if (truth(options.match_args)) {
    const positional = passed.filter(({ values }) => truth(values.init) && !truth(values.kw_only));
    supply(cls, "__match_args__", tuple(positional.map(({ name }) => name)));
  }
  if (truth(options.slots)) cls = withSlots(cls, fields, options);
  updateAbstractMethods(cls);
  return cls;
}

/** The maker of the check that `validate=True` asks for, or None. It is in a build only if that word is. */
function checkMaker(extras: Keywords): Value {
  const extensions = linked({ validate: () => getattr(importModule("_dataclass_validation"), "make_check") });
  let maker: Value = null;
  for (const [name, value] of extras) {
    if (host.strict || !Object.hasOwn(extensions, name))
      throw typeError(`dataclass() got an unexpected keyword argument '${name}'`);
    if (truth(value)) maker = call(extensions[name] as Value);
  }
  return maker;
}

/** Takes the class, the options in order, and then any other keywords. */
export function dataclass(cls: Value = null, ...rest: (Value | Keywords)[]): Value {
  const makeCheck = checkMaker(rest.pop() as Keywords);
  const wrap = (given: Value): Value => decorate(given, new Parameters(rest as Value[]), makeCheck);
  return cls === null ? builtin("wrap", "cls", wrap) : wrap(cls);
}
