// The native half of `pdb`.
import { func, nativeModule } from "../core/index.ts";
import { stopInDebugger } from "../host/breakpoint.ts";

export default nativeModule("_debugging", () => ({ stop: func("", stopInDebugger) }));
