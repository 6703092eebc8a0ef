// A build drops the members of builtin types and native modules whose names the program never mentions. If a computed
// name reaches one after all, that must not pass for a missing attribute.
import {
  infoOf,
  isType,
  type Members,
  notImplementedError,
  PyModule,
  type PyType,
  typeOf,
  type Value,
} from "../core/index.ts";
import { host } from "./host.ts";

/** The names that were dropped from each table of members, between spaces. The linker's calls fill it. */
let droppedNames: WeakMap<Members, string> | undefined;

/** What the linker makes of `linked({...})` when it drops members. */
export function partlyLinked(members: Members, dropped: string): Members {
  (droppedNames ??= new WeakMap()).set(members, ` ${dropped} `);
  return members;
}

function tablesOf(type: PyType): (Members | Members[] | undefined)[] {
  return infoOf(type).mro.map((ancestor) => infoOf(ancestor).spec?.members);
}

/** Called where an attribute lookup has failed. */
export function refuseIfLeftOut(self: Value, name: string): void {
  if (droppedNames === undefined) return;
  const own = self instanceof PyModule ? [self.members] : isType(self) ? tablesOf(self) : [];
  if (
    [...own, ...tablesOf(typeOf(self))].flat().some((table) => table && droppedNames!.get(table)?.includes(` ${name} `))
  ) {
    throw notImplementedError(`py2js left '${name}' out of this build: build with --include builtins`);
  }
}

/** `importModule` for a rare path of the runtime. A build does not follow it, and holds the module only if asked to. */
export function importIfIncluded(name: string): Value {
  if (host.importModule && host.find(name, [])) return host.importModule(name);
  throw notImplementedError(`py2js left '${name}' out of this build: build with --include ${name}`);
}
