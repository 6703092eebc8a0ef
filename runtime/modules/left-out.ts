// A build drops the members of builtin types and native modules whose names the program never mentions. If a computed
// name reaches one after all, that must not pass for a missing attribute.
import {
  infoOf,
  isType,
  type Members,
  notImplementedError,
  PyModule,
  type PyType,
  readOwn,
  typeOf,
  type Value,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { host } from "./host.ts";
import { sysModules } from "./registry.ts";

/** The names that were dropped from each table of members, between spaces. */
let droppedNames: WeakMap<Members, string> | undefined;

export function refuse(name: string, include = "builtins"): never {
  throw notImplementedError(`py2js left '${name}' out of this build: build with --include ${include}`);
}

function tablesOf(type: PyType): (Members | Members[] | undefined)[] {
  return infoOf(type).mro.map((ancestor) => infoOf(ancestor).spec?.members);
}

function isAmongDropped(self: Value, name: string): boolean {
  const own = self instanceof PyModule ? [self.members] : isType(self) ? tablesOf(self) : [];
  return [...own, ...tablesOf(typeOf(self))]
    .flat()
    .some((table) => table && droppedNames!.get(table)?.includes(` ${name} `));
}

/** What the linker makes of `linked({...})` when it drops members. */
export function partlyLinked(members: Members, dropped: string): Members {
  (droppedNames ??= new WeakMap()).set(members, ` ${dropped} `);
  return members;
}

/** What the linker puts for a constructor or a setter that it sees no way to call. */
export function leftOutConstructor(): never {
  return refuse("a special method");
}

export function isLeftOut(self: Value, name: string): boolean {
  return isLinked(partlyLinked) && droppedNames !== undefined && isAmongDropped(self, name);
}

/** Called where an attribute lookup has failed. */
export function refuseIfLeftOut(self: Value, name: string): void {
  if (!isLeftOut(self, name)) return;
  const module = self instanceof PyModule ? readOwn(self, "__name__") : undefined;
  refuse(name, typeof module === "string" ? module : undefined);
}

/** `importModule` for a rare path of the runtime. A build does not follow it, and holds the module only if asked to. */
export function importIfIncluded(name: string): Value {
  if (host.importModule && (sysModules().has(name) || host.find(name, []))) return host.importModule(name);
  return refuse(name, name);
}

/** For `isLinked`: a build holds this if any of its Python code can catch an exception, or see one pass. */
export function catchesExceptions(): void {}
