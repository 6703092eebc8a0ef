// `Protocol`: classes that are matched by their members.
import {
  builtin,
  builtinType,
  callWith,
  computed,
  constructor,
  emptyTuple,
  findattr,
  func,
  getattr,
  infoOf,
  isCallable,
  isError,
  isIn,
  isTuple,
  isType,
  type Keywords,
  linked,
  lookupInMro,
  type Members,
  method,
  NotImplemented,
  type PyModule,
  type PyType,
  raised,
  repr,
  setattr,
  str,
  toArray,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { ClassMethod } from "../../types/descriptors/method-decorators.ts";
import { dictOf, type PyDict } from "../../types/dict/dict.ts";
import { inheritsFrom, isRealInstance } from "../../types/instance-check.ts";
import { objectType } from "../../types/object/type.ts";
import { frozensetOf, setOf } from "../../types/set/set.ts";
import { superMethod } from "../../types/super.ts";
import { qualifiedName } from "../../types/type/names.ts";
import { genericType } from "../../types/typing/generic.ts";
import { abcMetaType } from "../abc/index.ts";
import { instanceCheck, isConsulting, subclassCheck } from "../abc/registry.ts";
import { annotatedNames, storedAttribute } from "./introspection.ts";

/** What any class may have without that being part of its interface. One text, so that it links none of these names. */
const INCIDENTAL = `__abstractmethods__ __annotate__ __annotate_func__ __annotations__ __annotations_cache__ __class_getitem__
  __dict__ __doc__ __firstlineno__ __init__ __match_args__ __module__ __new__ __non_callable_proto_members__ __orig_bases__
  __orig_class__ __parameters__ __protocol_attrs__ __slots__ __static_attributes__ __subclasshook__ __type_params__
  __weakref__ _is_protocol _is_runtime_protocol _MutableMapping__marker`;

/** The standard abstract classes that are protocols in all but name. */
const STRUCTURAL =
  /^(collections\.abc\.((Async)?Itera(ble|tor)|Awaitable|Buffer|Callable|Collection|Container|Hashable|Reversible|Sized)|contextlib\.Abstract(Async)?ContextManager|io\.(Reader|Writer)|os\.PathLike)$/;

const NOT_CHECKABLE = "Instance and class checks can only be used with @runtime_checkable protocols";

let root: Value | undefined;
let memberHook: Value | undefined;

function flag(type: Value, name: string): boolean {
  return truth(findattr(type, name) ?? false);
}

function isMarkedProtocol(type: Value): boolean {
  return inheritsFrom(type, genericType) && flag(type, "_is_protocol");
}

function collectMembers(type: PyType): Value {
  const incidental = INCIDENTAL.split(/\s+/);
  const owners = infoOf(type)
    .mro.slice(0, -1)
    .filter((base) => !/^(Protocol|Generic)$/.test(infoOf(base).name));
  const names = owners.flatMap((base) => [...infoOf(base).dict.keys(), ...annotatedNames(base)]) as string[];
  return setOf(names.filter((name) => !incidental.includes(name) && !name.startsWith("_abc_")));
}

function membersOf(type: Value): string[] {
  return toArray(getattr(type, "__protocol_attrs__")) as string[];
}

/** `abc` and `functools` try every class that they come across, and must get an answer. */
function refuseCheck(type: PyType, message: string, subject: Value = type): void {
  if (isConsulting(type) || /^(functools|_dispatch_order|_singledispatch)$/.test(str(callerModuleName()))) return;
  throw typeError(isType(subject) ? message : "issubclass() arg 1 must be a class");
}

function checkSubclass(type: PyType, other: Value): Value {
  if (type === root) return inheritsFrom(other, type);
  if (!flag(type, "_is_protocol")) return subclassCheck(type, other);
  if (!flag(type, "_is_runtime_protocol")) refuseCheck(type, NOT_CHECKABLE, other);
  else if (infoOf(type).dict.get("__subclasshook__") === memberHook && flag(type, "__non_callable_proto_members__")) {
    const names = toArray(getattr(type, "__non_callable_proto_members__"))
      .map((name) => repr(name))
      .sort();
    refuseCheck(
      type,
      `Protocols with non-method members don't support issubclass(). Non-method members: ${names.join(", ")}.`,
      other,
    );
  }
  return subclassCheck(type, other);
}

function checkInstance(type: PyType, instance: Value): Value {
  if (type === root) return isRealInstance(instance, type);
  if (!flag(type, "_is_protocol")) return instanceCheck(type, instance);
  if (!flag(type, "_is_runtime_protocol")) refuseCheck(type, NOT_CHECKABLE);
  const provides = (name: string): boolean => {
    const found = storedAttribute(instance, name);
    // None in place of a method switches it off.
    return found === null ? isIn(name, getattr(type, "__non_callable_proto_members__")) : found !== undefined;
  };
  return truth(instanceCheck(type, instance)) || membersOf(type).every(provides);
}

function declares(type: PyType, name: string): boolean {
  for (const base of infoOf(type).mro) {
    if (infoOf(base).dict.has(name)) return infoOf(base).dict.get(name) !== null;
    if (isMarkedProtocol(type) && annotatedNames(base).includes(name)) return true;
  }
  return false;
}

function matchMembers(type: PyType, other: PyType): Value {
  return (
    (truth(infoOf(type).dict.get("_is_protocol") ?? false) && membersOf(type).every((name) => declares(other, name))) ||
    NotImplemented
  );
}

function createProtocol(meta: PyType, name: Value, bases: Value, namespace: Value, keywords: Keywords): Value {
  const allowed = (base: Value): boolean =>
    base === objectType ||
    base === genericType ||
    (isType(base) && STRUCTURAL.test(qualifiedName(base))) ||
    isMarkedProtocol(base);
  const stray = isTuple(bases) && bases.includes(root!) ? bases.find((base) => !allowed(base)) : undefined;
  if (stray !== undefined) throw typeError(`Protocols can only inherit from other protocols, got ${repr(stray)}`);
  return callWith(superMethod(protocolMetaType, meta, "__new__"), [meta, meta, name, bases, namespace], keywords);
}

const protocolMetaType: PyType = builtinType("typing._ProtocolMeta", () => ({
  heap: true,
  bases: [abcMetaType],
  members: {
    __new__: constructor("name, bases, namespace, /, **kwargs", createProtocol),
    __init__: method("*args, **kwargs", (type: PyType, args: Value[], keywords: Keywords) => {
      callWith(superMethod(protocolMetaType, type, "__init__"), [type, ...args], keywords);
      if (flag(type, "_is_protocol")) setattr(type, "__protocol_attrs__", collectMembers(type));
    }),
    __subclasscheck__: method("other", checkSubclass),
    __instancecheck__: method("instance", checkInstance),
  },
}));

/** The `__init__` of protocols. A concrete subclass replaces it with the next real one on its first use. */
function placeholderInit(module: PyModule): Value {
  const init: Value = pythonFunction(
    module,
    "_no_init_or_replace_init",
    "self, *args, **kwargs",
    (args, [keywords]) => {
      const type = typeOf(args[0]);
      if (flag(type, "_is_protocol")) throw typeError("Protocols cannot be instantiated");
      if (lookupInMro(type, "__init__") !== init) return null;
      const inherited = infoOf(type).mro.map((base) => infoOf(base).dict.get("__init__"));
      setattr(
        type,
        "__init__",
        inherited.find((other) => other !== undefined && other !== init)!,
      );
      callWith(getattr(type, "__init__"), args, new Map((keywords as PyDict).entries()) as Keywords);
      return null;
    },
  );
  return init;
}

function makeRoot(module: PyModule): Value {
  memberHook = new ClassMethod(builtin("_proto_hook", "cls, other", matchMembers));
  const initSubclass = builtin(
    "__init_subclass__",
    "cls, /, *args, **kwargs",
    (type: PyType, args: Value[], keywords: Keywords) => {
      callWith(superMethod(root!, type, "__init_subclass__"), [type, ...args], keywords);
      const { dict, bases } = infoOf(type);
      if (!truth(dict.get("_is_protocol") ?? false)) setattr(type, "_is_protocol", bases.includes(root as PyType));
      if (!dict.has("__subclasshook__")) setattr(type, "__subclasshook__", memberHook!);
      if (flag(type, "_is_protocol") && lookupInMro(type, "__init__") === lookupInMro(objectType, "__init__")) {
        setattr(type, "__init__", getattr(module, "_no_init_or_replace_init"));
      }
    },
  );
  const namespace = dictOf(
    "__module__",
    "typing",
    "__slots__",
    emptyTuple(),
    "_is_protocol",
    true,
    "_is_runtime_protocol",
    false,
  );
  namespace.set("__init_subclass__", new ClassMethod(initSubclass));
  return protocolMetaType("Protocol", tuple([genericType]), namespace);
}

function isMethodMember(type: Value, name: string): boolean {
  try {
    return isCallable(findattr(type, name) ?? null);
  } catch (error) {
    if (!isError(error, exceptionType)) throw error;
    throw raised(typeError(`Failed to determine whether protocol member ${repr(name)} is a method member`), error);
  }
}

function makeCheckable(type: Value): Value {
  if (!isMarkedProtocol(type))
    throw typeError(`@runtime_checkable can be only applied to protocol classes, got ${repr(type)}`);
  setattr(type, "_is_runtime_protocol", true);
  setattr(type, "__non_callable_proto_members__", setOf(membersOf(type).filter((name) => !isMethodMember(type, name))));
  return type;
}

function isProtocol(type: Value): boolean {
  return isType(type) && type !== root && flag(type, "_is_protocol");
}

export const protocols = (module: PyModule): Members =>
  linked({
    Protocol: computed(() => (root ??= makeRoot(module))),
    runtime_checkable: func("cls", makeCheckable),
    is_protocol: func("tp, /", isProtocol),
    get_protocol_members: func("tp, /", (type: Value) => {
      if (!isProtocol(type)) throw typeError(`${repr(type)} is not a Protocol`);
      return frozensetOf(membersOf(type));
    }),
    _ProtocolMeta: protocolMetaType,
    _get_protocol_attrs: func("cls", collectMembers),
    _no_init_or_replace_init: computed(() => placeholderInit(module)),
    EXCLUDED_ATTRIBUTES: computed(() => frozensetOf(INCIDENTAL.split(/\s+/))),
  });
