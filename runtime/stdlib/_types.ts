import { nativeModule } from "../core/index.ts";
import { builtinTypes } from "./types/builtin-types.ts";

export default nativeModule("_types", builtinTypes);
