// `__del__`.
import { isNative, type Layout, lookupInMro, type PyType, repr, special, typeOf, type Value } from "../core/index.ts";
import { instanceClasses } from "../core/layout.ts";
import { reportUnraisable } from "../exceptions/unraisable.ts";
import { type Finalizer, watch } from "./finalizers.ts";

/** Those of builtin types, such as files, are left to their own modules. */
function finalizerOf(type: PyType): Value | undefined {
  const method = lookupInMro(type, "__del__");
  return method === undefined || isNative(method) ? undefined : method;
}

const callsDel: Finalizer = {
  isPending: (object) => finalizerOf(typeOf(object)) !== undefined,
  run(object) {
    const method = finalizerOf(typeOf(object));
    try {
      special(object, "__del__")?.(object);
    } catch (error) {
      reportUnraisable(error, `Exception ignored while calling deallocator ${repr(method!)}`);
    }
  },
};

function watching(type: PyType, Plain: Layout): Layout {
  if (finalizerOf(type) === undefined) return Plain;
  function Watched(...args: unknown[]): object {
    const self = Reflect.construct(Plain, args) as Value & object;
    watch(self, callsDel);
    return self;
  }
  return Object.assign(Watched, { prototype: Plain.prototype as object }) as unknown as Layout;
}

/** A file that defines a `__del__` starts with this, so that no other program holds the code. */
export function enableDel(): void {
  instanceClasses.adapt = watching;
}
