// Members of a native module that come from another module.
import { getattr, Member, type Members, ownNames, type PyModule, type Value } from "./index.ts";

/** Copies the public names of an accelerator, such as `_operator`, into the module that presents them. */
export function publicMembers(source: Value): Members {
  const names = ownNames(source).filter((name) => !name.startsWith("_"));
  return Object.fromEntries(names.map((name) => [name, getattr(source, name)]));
}

/** In a table for `deferMembers`: the attribute of the same name in the module that `load` imports. */
export function definedIn(load: () => Value): Member {
  return new Member((name) => getattr(load(), name));
}

/** Builds each member when it is first read, so that Python code behind it costs nothing until then. */
export function deferMembers(module: PyModule, members: Members): Members {
  for (const [name, member] of Object.entries(members)) {
    let value: Value | undefined;
    let pending = true;
    Object.defineProperty(module, `$${name}`, {
      get(): Value | undefined {
        if (!pending) return value;
        pending = false;
        try {
          return (value = (member as Member).build(name, undefined as never));
        } finally {
          pending = value === undefined;
        }
      },
      set(given: Value | undefined): void {
        pending = false;
        value = given;
      },
      enumerable: true,
      configurable: true,
    });
    delete members[name];
  }
  return members;
}

/** An `__all__` that neither builds deferred members nor, by spelling their names, links them. */
export function publicNames(module: PyModule): string[] {
  return Object.keys(module).flatMap((key) => (/^\$[^_]/.test(key) ? [key.slice(1)] : []));
}
