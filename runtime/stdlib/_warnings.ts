// Only what importlib's bootstrap takes from it. Finding no filters here, `warnings` uses its own Python code.
import { callWith, func, getattr, type Keywords, nativeModule, type Value } from "../core/index.ts";
import { importModule } from "../modules/index.ts";

export default nativeModule("_warnings", () => ({
  warn: func("*args, **kwargs", (args: Value[], keywords: Keywords) =>
    callWith(getattr(importModule("warnings"), "warn"), args, keywords),
  ),
}));
