// Copying an object by the protocol that pickling uses.
import {
  call,
  callMethod,
  findattr,
  forEach,
  getattr,
  infoOf,
  type Instance,
  instanceClass,
  isTuple,
  isType,
  lookupInMro,
  newError,
  ownNames,
  PyModule,
  type PyType,
  readOwn,
  setattr,
  setitem,
  str,
  strValue,
  toArray,
  typeError,
  typeOf,
  type Value,
  writeOwn,
} from "../../core/index.ts";
import { sysModules } from "../../modules/registry.ts";
import { unpack } from "../../statements/unpacking.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { objectType } from "../../types/object/type.ts";
import { DeepCopier } from "./deep.ts";

/** By name, so that a bundle need not hold these types. */
const IMMUTABLE =
  /^(NoneType|NotImplementedType|ellipsis|int|float|bool|complex|str|bytes|range|property|code|function|builtin_function_or_method|weakref\.ReferenceType)$/;

export function isBuiltin(type: PyType, names = IMMUTABLE): boolean {
  const { spec, fullName } = infoOf(type);
  return spec !== undefined && names.test(fullName);
}

/** What `copyreg.pickle` has registered for the class. */
function registeredReducer(type: PyType): Value {
  const copyreg = sysModules().get("copyreg");
  if (copyreg === undefined) return null;
  const table = getattr(copyreg, "dispatch_table");
  return table?.constructor === PyDict ? ((table as PyDict).get(type) ?? null) : callMethod(table, "get", type);
}

function reduction(module: PyModule, source: Value, kind: string): Value {
  const registered = registeredReducer(typeOf(source));
  if (registered !== null) return call(registered, source);
  const extended = findattr(source, "__reduce_ex__") ?? null;
  if (extended !== null) return call(extended, 4);
  const basic = findattr(source, "__reduce__") ?? null;
  if (basic !== null) return call(basic);
  throw newError(getattr(module, "Error") as PyType, `un(${kind})copyable object of type ${str(typeOf(source))}`);
}

function restoreState(target: Value, state: Value): void {
  const restore = findattr(target, "__setstate__");
  if (restore !== undefined) return void call(restore, state);
  const [attributes, slots] = isTuple(state) && state.length === 2 ? state : [state, null];
  if (attributes !== null) callMethod(getattr(target, "__dict__"), "update", attributes);
  if (slots === null) return;
  forEach(callMethod(slots, "items"), (item) => {
    const [name, value] = toArray(item);
    setattr(target, str(name), value);
  });
}

/** Follows what `__reduce__` returned. With a copier, every part is copied deeply. */
export function reconstruct(recipe: Value[], copier: DeepCopier | undefined, source: Value): Value {
  if (recipe.length < 2 || recipe.length > 5)
    throw typeError(`__reduce__ must give 2 to 5 items for copying, not ${recipe.length}`);
  const [maker, args, state = null, items = null, entries = null] = recipe;
  const part = (value: Value): Value => (copier ? copier.copy(value) : value);
  const result = call(maker, ...toArray(args).map(part));
  copier?.remember(source, result);
  if (state !== null) restoreState(result, part(state));
  if (items !== null) forEach(items, (item) => callMethod(result, "append", part(item)));
  if (entries !== null) {
    forEach(entries, (entry) => {
      const [key, value] = unpack(entry, 2);
      setitem(result, part(key), part(value));
    });
  }
  return result;
}

export function copyByReduction(module: PyModule, source: Value, copier: DeepCopier | undefined): Value {
  const recipe = reduction(module, source, copier ? "deep" : "shallow");
  return strValue(recipe) === undefined ? reconstruct(toArray(recipe), copier, source) : source;
}

const HOOKS = ["__reduce_ex__", "__reduce__", "__getstate__", "__setstate__", "__getnewargs__", "__getnewargs_ex__"];
const ACCESS = ["__new__", "__getattr__", "__getattribute__", "__copy__", "__deepcopy__"];

function hasHooks(type: PyType): boolean {
  const isOwn = (name: string): boolean => lookupInMro(type, name) !== lookupInMro(objectType, name);
  return infoOf(type).mro.some((base) => infoOf(base).slots.length > 0) || HOOKS.some(isOwn) || ACCESS.some(isOwn);
}

/** Whether the protocol would come down to a new bare instance with the same attributes. */
export function isPlainRecord(type: PyType): boolean {
  const { solid, spec, hasDict, abstractMethods } = infoOf(type);
  if (solid !== objectType || spec !== undefined || !hasDict || abstractMethods !== undefined) return false;
  return !hasHooks(type) && registeredReducer(type) === null;
}

/** The attributes of an instance of such a class, unless its `__dict__` may hold more than plain names. */
export function plainAttributes(source: Value): string[] | undefined {
  const { replacedDict, dictView } = source as Instance;
  const names = ownNames(source);
  const plain = replacedDict === undefined && (dictView === undefined || dictView.size === names.length);
  return plain && !names.some((name) => name[0] === "_" && name[1] === "_") ? names : undefined;
}

export function shallowCopy(module: PyModule, source: Value): Value {
  if (typeof source !== "object" && typeof source !== "function") return source;
  const type = typeOf(source);
  const names = isPlainRecord(type) ? plainAttributes(source) : undefined;
  if (names !== undefined) {
    const result = new (instanceClass(type))() as Value & Instance;
    for (const name of names) writeOwn(result, name, readOwn(source as Value & Instance, name) as Value);
    return result;
  }
  if (isBuiltin(type, /^(list|dict|set|bytearray)$/)) return callMethod(source, "copy");
  if (isType(source) || isBuiltin(type) || isBuiltin(type, /^(tuple|frozenset|slice|super)$/)) return source;
  const copier = findattr(type, "__copy__") ?? null;
  return copier === null ? copyByReduction(module, source, undefined) : call(copier, source);
}
