import type { Value } from "../../core/index.ts";

/** The `__name__` of the module whose code is calling the runtime. */
export function callerModuleName(): Value | undefined {
  return "__main__";
}
