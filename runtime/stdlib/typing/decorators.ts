// The functions that speak to a type checker, and at most leave a mark at run time.
import {
  builtin,
  callMethod,
  computed,
  emptyTuple,
  equals,
  findattr,
  func,
  getattr,
  isAttributeError,
  isError,
  isType,
  type Keywords,
  linked,
  type Members,
  newError,
  notImplementedError,
  type PyModule,
  repr,
  setattr,
  str,
  toArray,
  typeOf,
  infoOf,
  type Value,
} from "../../core/index.ts";
import { assertionErrorType, typeErrorType } from "../../exceptions/types.ts";
import { writeStderr } from "../../host/streams.ts";
import { dictOf, PyDict } from "../../types/dict/dict.ts";
import { classNames } from "../../types/object/dir.ts";

function marked(target: Value, mark: string): Value {
  try {
    setattr(target, mark, true);
  } catch (error) {
    if (!isAttributeError(error) && !isError(error, typeErrorType)) throw error;
  }
  return target;
}

function noTypeCheck(target: Value): Value {
  for (const name of isType(target) ? classNames(target) : []) {
    const member = getattr(target, str(name));
    const part = (key: string): Value => findattr(member, key) ?? null;
    const definedHere =
      part("__qualname__") === `${str(getattr(target, "__qualname__"))}.${str(part("__name__"))}` &&
      equals(part("__module__"), getattr(target, "__module__"));
    if (definedHere) noTypeCheck(part("__func__") ?? member);
  }
  return marked(target, "__no_type_check__");
}

function dataclassTransform(
  eq: Value = true,
  order: Value = false,
  keywordOnly: Value = false,
  frozen: Value = false,
  specifiers: Value = emptyTuple(),
  others?: Keywords,
): Value {
  return builtin("decorator", "cls_or_fn", (target: Value) => {
    const options = dictOf(
      "eq_default",
      eq,
      "order_default",
      order,
      "kw_only_default",
      keywordOnly,
      "frozen_default",
      frozen,
    );
    options.set("field_specifiers", specifiers);
    options.set("kwargs", new PyDict(new Map(others)));
    setattr(target, "__dataclass_transform__", options);
    return target;
  });
}

function assertNever(value: Value): never {
  const characters = Array.from(repr(value));
  const text = characters.slice(0, 100).join("") + (characters.length > 100 ? "..." : "");
  throw newError(assertionErrorType, `Expected code to be unreachable, but got: ${text}`);
}

function revealType(value: Value): Value {
  writeStderr(`Runtime type is ${repr(infoOf(typeOf(value)).name)}\n`);
  return value;
}

function refuseOverload(): never {
  throw notImplementedError(
    "You should not call an overloaded function. A series of @overload-decorated functions outside a stub " +
      "module should always be followed by an implementation that is not @overload-ed.",
  );
}

/** The registry is by module, then by qualified name, then by line. */
function overloadsOf(module: PyModule, func: Value, access: "get" | "setdefault"): Value {
  const functions = callMethod(
    getattr(module, "_overload_registry"),
    access,
    getattr(func, "__module__"),
    new PyDict(),
  );
  return callMethod(functions, access, getattr(func, "__qualname__"), new PyDict());
}

function overload(module: PyModule, decorated: Value): Value {
  const func = findattr(decorated, "__func__") ?? decorated;
  const code = findattr(func, "__code__");
  if (code !== undefined)
    (overloadsOf(module, func, "setdefault") as PyDict).set(getattr(code, "co_firstlineno"), decorated);
  return getattr(module, "_overload_dummy");
}

export const decorators = (module: PyModule): Members =>
  linked({
    assert_never: func("arg, /", assertNever),
    assert_type: func("val, typ, /", (value: Value) => value),
    cast: func("typ, val", (_type: Value, value: Value) => value),
    dataclass_transform: func(
      "*, eq_default?, order_default?, kw_only_default?, frozen_default?, field_specifiers?, **kwargs",
      dataclassTransform,
    ),
    final: func("f", (target: Value) => marked(target, "__final__")),
    no_type_check: func("arg", noTypeCheck),
    override: func("method, /", (target: Value) => marked(target, "__override__")),
    reveal_type: func("obj, /", revealType),
    overload: func("func", (decorated: Value) => overload(module, decorated)),
    get_overloads: func("func", (target: Value) =>
      toArray(callMethod(overloadsOf(module, findattr(target, "__func__") ?? target, "get"), "values")),
    ),
    clear_overloads: func("", () => void callMethod(getattr(module, "_overload_registry"), "clear")),
    _overload_dummy: func("*args, **kwds", refuseOverload),
    _overload_registry: computed(() => new PyDict()),
  });
