// The `io` module. Its abstract classes are made on first use, so that a program with a StringIO carries no `abc`.
import { computed, linked, nativeModule } from "../core/index.ts";
import { deferMembers, definedIn, publicNames } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";
import { fileMembers } from "./_io/index.ts";

export default nativeModule("io", (module) => [
  fileMembers(),
  linked({ SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 }),
  deferMembers(
    module,
    linked({
      IOBase: definedIn(() => importModule("_io_abc")),
      RawIOBase: definedIn(() => importModule("_io_abc")),
      BufferedIOBase: definedIn(() => importModule("_io_abc")),
      TextIOBase: definedIn(() => importModule("_io_abc")),
      Reader: definedIn(() => importModule("_io_abc")),
      Writer: definedIn(() => importModule("_io_abc")),
    }),
  ),
  linked({ __all__: computed(() => publicNames(module)) }),
]);
