// The hooks that importlib expects of an interpreter. We have no frozen modules, extensions or bytecode files.
import {
  computed,
  func,
  linked,
  nativeModule,
  notImplementedError,
  getattr,
  str,
  type Value,
  valueError,
} from "../core/index.ts";
import { refuseExtension } from "../modules/errors.ts";
import { host } from "../modules/host.ts";
import { __import__, importModule } from "../modules/import.ts";
import { moduleSpecType } from "../modules/spec.ts";

const nameOf = (spec: Value): string => str(getattr(spec, "name"));

export default nativeModule("_imp", () =>
  linked({
    ModuleSpec: computed(() => moduleSpecType),
    __import__,
    import_absolute: func("name, /", (name: Value) => {
      if (name === "") throw valueError("Empty module name");
      return importModule(str(name));
    }),
    // There is one thread, so the import lock is never contended.
    acquire_lock: func("", () => null),
    release_lock: func("", () => null),
    lock_held: func("", () => false),
    is_builtin: func("name, /", (name: Value) => (host.builtinModuleNames.includes(str(name)) ? -1 : 0)),
    create_builtin: func("spec, /", (spec: Value) => importModule(nameOf(spec))),
    exec_builtin: func("module, /", () => 0),
    is_frozen: func("name, /", () => false),
    _override_frozen_modules_for_tests: func("override, /", () => null),
    find_frozen: func("name, /, *, withdata?", () => null),
    extension_suffixes: func("", () => []),
    create_dynamic: func("spec, file?, /", (spec: Value) =>
      refuseExtension(nameOf(spec), str(getattr(spec, "origin"))),
    ),
    check_hash_based_pycs: "default",
    // CPython 3.14's, which tools read to tell the version of the language.
    pyc_magic_number_token: 0x0a0d0e2b,
    source_hash: func("key, source", () => {
      throw notImplementedError("py2js has no .pyc files, so it has no source_hash()");
    }),
  }),
);
