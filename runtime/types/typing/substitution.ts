// Finding the type variables in the arguments of an alias or a union, and putting types in their place.
import {
  call,
  Ellipsis,
  findattr,
  getitem,
  isList,
  isTuple,
  isType,
  type PyArray,
  repr,
  special,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";

function tupleAttribute(value: Value, name: string): Value[] | undefined {
  const found = findattr(value, name) ?? null;
  return isTuple(found) ? found : undefined;
}

export function collectParameters(args: readonly Value[]): PyArray {
  const found = args.flatMap((arg): Value[] => {
    if (isType(arg)) return [];
    if (findattr(arg, "__typing_subst__") !== undefined) return [arg];
    return tupleAttribute(arg, "__parameters__") ?? (Array.isArray(arg) ? collectParameters(arg) : []);
  });
  return tuple([...new Set(found)]);
}

/** `*tuple[int, str]` stands for `int, str`. */
export function spliceUnpacked(key: Value): PyArray {
  const items = isTuple(key) ? key : [key];
  return tuple(
    items.flatMap((item) => {
      const inner = isType(item) ? undefined : tupleAttribute(item, "__typing_unpacked_tuple_args__");
      return inner !== undefined && inner.at(-1) !== Ellipsis ? inner : [item];
    }),
  );
}

function replaceIn(args: readonly Value[], chosen: Map<Value, Value>): Value[] {
  return args.flatMap((arg): Value[] => {
    if (isType(arg)) return [arg];
    if (Array.isArray(arg)) return [isList(arg) ? replaceIn(arg, chosen) : tuple(replaceIn(arg, chosen))];
    const unpacks = truth(findattr(arg, "__typing_is_unpacked_typevartuple__") ?? false);
    const substituteFor = findattr(arg, "__typing_subst__");
    const result =
      substituteFor === undefined ? subscribeAgain(arg, chosen) : call(substituteFor, chosen.get(arg) as Value);
    if (!unpacks) return [result];
    if (isTuple(result)) return result;
    throw typeError(`expected __typing_subst__ of ${typeName(arg)} objects to return a tuple, not ${typeName(result)}`);
  });
}

function subscribeAgain(generic: Value, chosen: Map<Value, Value>): Value {
  const parameters = tupleAttribute(generic, "__parameters__") ?? [];
  if (parameters.length === 0) return generic;
  const args = parameters.flatMap((parameter): Value[] => {
    const value = chosen.has(parameter) ? (chosen.get(parameter) as Value) : parameter;
    const variadic = special(parameter, "__iter__") !== undefined;
    return variadic && isTuple(value) ? value : [value];
  });
  return getitem(generic, tuple(args));
}

/** The arguments of `generic[key]`. */
export function substitute(generic: Value, args: readonly Value[], parameters: readonly Value[], key: Value): PyArray {
  if (parameters.length === 0) throw typeError(`${repr(generic)} is not a generic class`);
  let items: Value[] = spliceUnpacked(key);
  for (const parameter of parameters) {
    const prepare = findattr(parameter, "__typing_prepare_subst__") ?? null;
    const prepared = prepare === null ? items : call(prepare, generic, items);
    items = isTuple(prepared) ? prepared : tuple([prepared]);
  }
  if (items.length !== parameters.length) {
    const amount = items.length > parameters.length ? "many" : "few";
    throw typeError(
      `Too ${amount} arguments for ${repr(generic)}; actual ${items.length}, expected ${parameters.length}`,
    );
  }
  return tuple(replaceIn(args, new Map(parameters.map((parameter, index) => [parameter, items[index]]))));
}
