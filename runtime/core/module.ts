// Module objects. A module is an ordinary instance; the variables of a compiled one are accessors on it.
import { moduleType } from "../types/module.ts";
import type { Annotation } from "./annotations.ts";
import { writeOwn } from "./instance-storage.ts";
import { Member, type Members } from "./members.ts";
import { isNative } from "./native.ts";
import type { PyType } from "./type.ts";
import { PyObject } from "./values.ts";

export class PyModule extends PyObject {
  /** The annotated assignments that have run. */
  declare annotations: Annotation[] | undefined;
  /** Of a native module: its tables of members, which know what the linker left out. */
  declare members: Members[] | undefined;

  get cls(): PyType {
    return moduleType;
  }
}

/** Gives a module the attributes that every module starts with. */
export function initModule(module: PyModule, name: string): PyModule {
  writeOwn(module, "__name__", name);
  for (const key of ["__doc__", "__package__", "__loader__", "__spec__"]) writeOwn(module, key, null);
  return module;
}

export function newModule(name: string): PyModule {
  return initModule(new PyModule(), name);
}

/** Runs a module's body. Compiled modules and native ones have this one form. */
export type ModuleFactory = (module: PyModule) => void;

/** A module written in TypeScript: `export default nativeModule("math", () => linked({ ... }))`. */
export function nativeModule(name: string, describe: (module: PyModule) => Members | Members[]): ModuleFactory {
  return (module) => {
    for (const members of (module.members = [describe(module)].flat())) {
      for (const [key, member] of Object.entries(members)) {
        const value = member instanceof Member ? member.build(key, undefined as never) : member;
        if (member instanceof Member && isNative(value)) value.native.module ??= name;
        writeOwn(module, key, value);
      }
    }
  };
}
