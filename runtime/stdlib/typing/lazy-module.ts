// A module whose members are made when they are first read, so that importing it costs almost nothing.
import { getattr, isNative, Member, type Members, type ModuleFactory, noteStored, type Value } from "../../core/index.ts";

/** The member of the same name in the module that `load` imports. */
export function from(load: () => Value): Member {
  return new Member((name) => getattr(load(), name));
}

export function lazyModule(name: string, describe: () => Members[]): ModuleFactory {
  return (module) => {
    for (const [key, member] of (module.members = describe()).flatMap((table) => Object.entries(table))) {
      let value: Member | Value | undefined = member;
      const get = (): Value | undefined => {
        if (!(value instanceof Member)) return value;
        const built = value.build(key, undefined as never);
        if (isNative(built)) built.native.module ??= name;
        return (value = built);
      };
      noteStored(module.cls, key);
      Object.defineProperty(module, `$${key}`, { get, set: (given?: Value) => (value = given), enumerable: true, configurable: true });
    }
  };
}
