// Declaring a builtin type. The declaration is cheap; its members are built on first use.
import { objectType } from "../types/object/type.ts";
import { getattributeMember } from "./attributes.ts";
import { classFunction } from "./construction.ts";
import { dictMember } from "./instance-dict.ts";
import { keepFast } from "./fast-objects.ts";
import { defineData, maskOf } from "./layout.ts";
import { Member, type Members } from "./members.ts";
import { type AttributeReader, infoOf, type Layout, type PyType, TypeInfo } from "./type.ts";
import { type Callable, PyObject, type Value } from "./values.ts";

export interface TypeSpec {
  /** The default is `object`. With several, the first decides the layout. */
  bases?: PyType[];
  members?: Members | Members[];
  doc?: string;
  /** Refuses to be subclassed. */
  final?: boolean;
  /** CPython writes it in Python, so its attributes can be assigned and it pickles as an ordinary class. */
  heap?: boolean;
  hasDict?: boolean;
  weakrefable?: boolean;
  /** Gives methods a primitive `self`, also for a box or an instance of a subclass. */
  unwrap?: (self: never) => unknown;
  /** A shortcut for calling this exact type with positional arguments. `undefined` defers to `__new__`. */
  construct?: (...args: never[]) => Value | undefined;
  /** The type's own `__getattribute__`, in the form that need not raise. */
  readAttribute?: AttributeReader;
  /** That reader may give another `__class__` than the real one, as a proxy does. */
  disguises?: boolean;
  /** `+` and `*` are a sequence's, so they come after the other operand's reflected method. */
  concatenates?: boolean;
  collection?: "sequence" | "mapping";
  /** In a class pattern, one positional sub-pattern matches the subject itself. */
  matchesSelf?: boolean;
}

type LayoutSource = Layout | (() => Layout);

interface DeclaredType extends PyType {
  declaration: [name: string, describe: () => TypeSpec, layout: LayoutSource | undefined];
}

/**
 * @param name Dotted for a type of a library module: `collections.deque`.
 * @param layout The JavaScript class of the instances, when it is not the base's. It belongs to this type alone.
 * Write `() => Class` for a class of another file, which may not be loaded yet.
 */
export function builtinType(name: string, describe: () => TypeSpec, layout?: LayoutSource): PyType {
  if (arguments.length > 2 && layout === undefined) throw new Error(`${name}: its layout is not loaded yet`);
  const type = classFunction() as DeclaredType;
  type.declaration = [name, describe, layout];
  if (layout?.prototype) {
    const parent = Object.getPrototypeOf(layout.prototype) as object;
    // A parent with a `cls` of its own is another type's layout, whose cached lookups are not ours.
    if (Object.hasOwn(parent, "cls")) Object.setPrototypeOf(layout.prototype, maskOf(parent));
  }
  return type;
}

function impliedMembers({ hasDict, readAttribute }: TypeSpec): Members[] {
  const implied = hasDict ? [dictMember()] : [];
  if (readAttribute) implied.push(getattributeMember(readAttribute));
  return implied;
}

export function buildType(type: PyType): TypeInfo {
  const [fullName, describe, source] = (type as DeclaredType).declaration;
  const layout = source?.prototype ? (source as Layout) : (source as (() => Layout) | undefined)?.();
  const info = (type.info = new TypeInfo(fullName.slice(fullName.lastIndexOf(".") + 1)));
  const spec = (info.spec = describe());
  info.fullName = fullName;
  info.immutable = !spec.heap;
  info.bases = spec.bases ?? (type === objectType ? [] : [objectType]);
  info.base = info.bases[0];
  // Builtin hierarchies are simple enough that keeping each ancestor's last appearance is the C3 order.
  const ancestors = info.bases.flatMap((base) => infoOf(base).mro);
  info.mro = [type, ...ancestors.filter((ancestor, index) => ancestors.lastIndexOf(ancestor) === index)];
  for (const base of info.bases) infoOf(base).subclasses.add(type);

  const base = info.base && infoOf(info.base);
  info.solid = layout || !base ? type : base.solid;
  info.layout = layout ?? base?.layout ?? (PyObject as unknown as Layout);
  info.instanceClass = layout;
  if (layout) {
    defineData(layout.prototype as object, "cls", type, false);
    keepFast(layout.prototype as object);
  }
  info.hasDict = spec.hasDict ?? base?.hasDict ?? false;
  info.weakrefable = spec.weakrefable ?? base?.weakrefable ?? false;
  info.collection = spec.collection;

  for (const members of [impliedMembers(spec), spec.members ?? []].flat(2)) {
    for (const [name, member] of Object.entries(members)) {
      info.dict.set(name, member instanceof Member ? member.build(name, type) : (member as Callable));
    }
  }
  if (spec.heap) info.dict.set("__module__", fullName.slice(0, fullName.lastIndexOf(".")));
  if (!info.dict.has("__doc__")) info.dict.set("__doc__", spec.doc ?? null);
  return info;
}
