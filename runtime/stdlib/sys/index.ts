// The `sys` module.
import {
  builtin,
  computed,
  func,
  handling,
  isTuple,
  linked,
  type Members,
  nativeModule,
  newError,
  setattr,
  PyException,
  repr,
  tuple,
  typeError,
  typeName,
  type Value,
  strValue,
} from "../../core/index.ts";
import { printException } from "../../exceptions/display.ts";
import { systemExitType } from "../../exceptions/types.ts";
import { printUnraisable } from "../../exceptions/unraisable.ts";
import { standardBreakpointHook } from "../../host/breakpoint.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { system, writeStderr, writeStdout } from "../../host/streams.ts";
import {
  host,
  importModule,
  metaPath,
  pathHooks,
  pathImporterCache,
  sysModules,
  sysPath,
} from "../../modules/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { frozensetOf } from "../../types/set/set.ts";
import { cInt } from "../_io/errors.ts";
import { originalStream } from "../_io/open.ts";
import { getFrame } from "./frames.ts";
import { STANDARD_MODULES } from "./module-names.ts";
import { platformMembers } from "./platform.ts";
import { settingMembers } from "./settings.ts";
import { sizeOf } from "./size.ts";

const excepthook = builtin("excepthook", "exctype, value, traceback, /", (_type: Value, error: Value) => {
  if (error instanceof PyException) printException(error);
  else writeStderr(`TypeError: print_exception(): Exception expected for value, ${typeName(error)} found\n`);
});

const displayhook = builtin("displayhook", "object, /", (value: Value) => {
  if (value === null) return;
  const builtins = importModule("builtins");
  setattr(builtins, "_", null);
  writeStdout(`${repr(value)}\n`);
  setattr(builtins, "_", value);
});

const unraisablehook = builtin("unraisablehook", "unraisable, /", printUnraisable);
const breakpointhook = builtin("breakpointhook", "*args, **kws", standardBreakpointHook);

function exit(status: Value = null): never {
  throw newError(systemExitType, ...(status === null ? [] : isTuple(status) ? status : [status]));
}

function exceptionInfo(): Value {
  const error = handling.at(-1);
  return tuple(error === undefined ? [null, null, null] : [error.cls, error, error.traceback]);
}

function intern(text: Value): Value {
  if (typeof text === "string") return text;
  if (strValue(text) !== undefined) throw typeError(`can't intern subclass of string`);
  throw typeError(`intern() argument must be str, not ${typeName(text)}`);
}

const importMembers = (): Members =>
  linked({
    argv: computed(() => [...host.argv]),
    orig_argv: computed(() => [host.executable, ...host.argv]),
    modules: computed(sysModules),
    path: computed(sysPath),
    meta_path: computed(metaPath),
    path_hooks: computed(pathHooks),
    path_importer_cache: computed(pathImporterCache),
    stdlib_module_names: computed(() => frozensetOf(STANDARD_MODULES.trim().split(/\s+/))),
    dont_write_bytecode: true,
    pycache_prefix: null,
    warnoptions: [],
    _xoptions: computed(() => new PyDict()),
  });

const ownMembers = (): Members =>
  linked({
    stdin: computed(() => originalStream("stdin")),
    stdout: computed(() => originalStream("stdout")),
    stderr: computed(() => originalStream("stderr")),
    __stdin__: computed(() => originalStream("stdin")),
    __stdout__: computed(() => originalStream("stdout")),
    __stderr__: computed(() => originalStream("stderr")),
    excepthook,
    __excepthook__: excepthook,
    displayhook,
    __displayhook__: displayhook,
    unraisablehook,
    __unraisablehook__: unraisablehook,
    breakpointhook,
    __breakpointhook__: breakpointhook,
    exit: func("status?, /", exit),
    exception: func("", () => handling.at(-1)),
    exc_info: func("", exceptionInfo),
    intern: func("string, /", intern),
    is_finalizing: func("", () => false),
    getsizeof: func("object, default?", sizeOf),
    _getframe: func("depth?, /", (depth: Value = 0) => getFrame(cInt(depth))),
    _getframemodulename: func("depth?", (depth: Value = 0) => callerModuleName(Math.max(0, cInt(depth)))),
    // We keep no cache that Python code could observe.
    _clear_type_cache: func("", () => null),
    _clear_internal_caches: func("", () => null),
  });

export default nativeModule("sys", (module) => {
  system.module = module;
  return [platformMembers(), settingMembers(), importMembers(), ownMembers()];
});
