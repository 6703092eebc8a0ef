// Another name for `_collections_abc`, which the library imports directly.
import { nativeModule } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { sysModules } from "../../modules/registry.ts";

export default nativeModule("collections.abc", () => {
  sysModules().set("collections.abc", importModule("_collections_abc"));
  return {};
});
