// The `class` statement.
import {
  builtinValues,
  def,
  isNative,
  type Annotations,
  call,
  callWith,
  findattr,
  findGlobal,
  givenBuiltin,
  nameError,
  patchBuiltin,
  infoOf,
  isTuple,
  isType,
  type Keywords,
  NO_KEYWORDS,
  type PyArray,
  type PyCode,
  repr,
  runtimeError,
  setitem,
  special,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { isLinked } from "../../core/linking.ts";
import { PyDict } from "../dict/dict.ts";
import { annotateFunction } from "../function/annotate.ts";
import { PyCell } from "../function/cell.ts";
import { winningMetaclass } from "./create.ts";
import { typeType } from "./type.ts";

export interface ClassExtras {
  usesCell?: boolean;
  annotations?: Annotations;
  typeParams?: PyArray;
  staticAttributes?: string[];
}

/** Type parameters bring `Generic[...]` with them, so that a program without any need not hold it. */
export interface TypeParameter {
  genericOver(parameters: PyArray): Value;
}

export function resolveBases(bases: PyArray): PyArray {
  if (bases.every(isType)) return bases;
  let changed = false;
  const resolved = (bases as Value[]).flatMap((base): Value[] => {
    const entriesOf = isType(base) ? undefined : findattr(base, "__mro_entries__");
    if (entriesOf === undefined) return [base];
    const entries = call(entriesOf, bases);
    if (!isTuple(entries)) throw typeError("__mro_entries__ must return a tuple");
    changed = true;
    return entries;
  });
  return changed ? tuple(resolved) : bases;
}

export function chooseMetaclass(given: Value | undefined, bases: readonly Value[]): Value {
  const meta = given !== undefined ? given : bases.length > 0 ? typeOf(bases[0]) : typeType;
  return isType(meta) ? winningMetaclass(meta, bases) : meta;
}

function prepare(meta: Value, name: string, bases: PyArray, keywords: Keywords): Value {
  const hook = meta === typeType ? undefined : findattr(meta, "__prepare__");
  const namespace = hook === undefined ? new PyDict() : callWith(hook, [name, bases], keywords);
  if (namespace instanceof PyDict || special(namespace, "__getitem__") !== undefined) return namespace;
  const owner = isType(meta) ? infoOf(meta).fullName : "<metaclass>";
  throw typeError(`${owner}.__prepare__() must return a mapping, not ${typeName(namespace)}`);
}

/** What `__build_class__` does. `fill` runs the body in the namespace, and gives its `__class__` cell if it has one. */
export function runClassBody(
  name: string,
  written: Value[],
  given: Keywords,
  fill: (namespace: Value) => PyCell | undefined,
): Value {
  const original = tuple(written);
  const bases = resolveBases(original);
  const keywords = new Map(given);
  const meta = chooseMetaclass(keywords.get("metaclass"), bases);
  keywords.delete("metaclass");
  const namespace = prepare(meta, name, bases, keywords);
  const cell = fill(namespace);
  if (bases !== original) setitem(namespace, "__orig_bases__", original);
  const made = callWith(meta, [name, bases, namespace], keywords);
  if (cell === undefined || !isType(made) || cell.value === made) return made;
  const defining = `defining ${repr(name)} as ${repr(made)}`;
  if (cell.value !== undefined) throw typeError(`__class__ set to ${repr(cell.value)} ${defining}`);
  throw runtimeError(`__class__ not set ${defining}. Was __classcell__ propagated to type.__new__?`);
}

/** The function that a replaced `__build_class__` is given, which the standard one can still run in a namespace. */
export interface ClassBody {
  fill?: (namespace: Value) => PyCell | undefined;
}

export function buildClass(
  code: PyCode,
  body: (namespace: Value, cell: PyCell) => void,
  bases: Value[],
  keywords: Keywords = NO_KEYWORDS,
  { usesCell, annotations, typeParams, staticAttributes }: ClassExtras = {},
): Value {
  if (isLinked(patchBuiltin) && givenBuiltin(code.unit.globals, "__build_class__") === null)
    throw nameError("__build_class__ not found");
  const written = typeParams ? [...bases, (typeParams[0] as unknown as TypeParameter).genericOver(typeParams)] : bases;
  const cell = new PyCell();
  const fill = (namespace: Value): PyCell | undefined => {
    const { unit, qualname, firstLine, doc } = code;
    setitem(namespace, "__module__", findGlobal(unit.globals, "__name__") ?? "builtins");
    setitem(namespace, "__qualname__", qualname);
    setitem(namespace, "__firstlineno__", firstLine);
    if (typeParams) setitem(namespace, "__type_params__", typeParams);
    if (doc !== undefined) setitem(namespace, "__doc__", doc);
    cell.namespace = namespace;
    body(namespace, cell);
    if (annotations)
      setitem(
        namespace,
        "__annotate_func__",
        annotateFunction(unit, `${qualname}.__annotate__`, firstLine, annotations),
      );
    setitem(namespace, "__static_attributes__", tuple(staticAttributes?.slice() ?? []));
    if (usesCell) setitem(namespace, "__classcell__", cell);
    return usesCell ? cell : undefined;
  };
  const hook = builtinValues.get("__build_class__");
  const made =
    hook === undefined || isNative(hook)
      ? runClassBody(code.name, written, keywords, fill)
      : callWith(
          hook,
          [
            Object.assign(
              def(code, () => fill(new PyDict()) ?? null),
              { fill },
            ),
            code.name,
            ...written,
          ],
          keywords,
        );
  if (isType(made) && infoOf(made).dict.get("__firstlineno__") === code.firstLine)
    cell.namespace = new PyDict(infoOf(made).dict);
  return made;
}
