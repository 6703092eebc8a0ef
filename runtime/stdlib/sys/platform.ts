// The constants of `sys` that describe the interpreter and the machine.
import { callWith, computed, func, getattr, linked, type Members, tuple, type Value } from "../../core/index.ts";
import { nodeProcess } from "../../host/node.ts";
import { host, importModule } from "../../modules/index.ts";
import { namedTuple } from "./named-tuple.ts";

const HEX_VERSION = 0x030e02f0;

let version: Value | undefined;

function versionInfo(): Value {
  return (version ??= namedTuple("sys.version_info", {
    major: 3,
    minor: 14,
    micro: 2,
    releaselevel: "final",
    serial: 0,
  }));
}

function implementation(): Value {
  const fields = {
    name: "py2js",
    cache_tag: "py2js-314",
    version: versionInfo(),
    hexversion: HEX_VERSION,
    supports_isolated_interpreters: true,
  };
  return callWith(getattr(importModule("types"), "SimpleNamespace"), [], new Map(Object.entries(fields)));
}

function flags(): Value {
  const names =
    "debug inspect interactive optimize dont_write_bytecode no_user_site no_site ignore_environment verbose bytes_warning quiet hash_randomization isolated";
  const fields = {
    ...Object.fromEntries(names.split(" ").map((name) => [name, 0])),
    dev_mode: false,
    utf8_mode: 0,
    warn_default_encoding: 0,
    safe_path: false,
    int_max_str_digits: 4300,
    gil: null,
    thread_inherit_context: 0,
    context_aware_warnings: 0,
  };
  return namedTuple("sys.flags", fields, 18);
}

function floatInfo(): Value {
  return namedTuple("sys.float_info", {
    max: Number.MAX_VALUE,
    max_exp: 1024,
    max_10_exp: 308,
    min: 2 ** -1022,
    min_exp: -1021,
    min_10_exp: -307,
    dig: 15,
    mant_dig: 53,
    epsilon: Number.EPSILON,
    radix: 2,
    rounds: 1,
  });
}

function hashInfo(): Value {
  return namedTuple("sys.hash_info", {
    width: 64,
    modulus: 2n ** 61n - 1n,
    inf: 314159,
    nan: 0,
    imag: 1000003,
    algorithm: "fnv",
    hash_bits: 64,
    seed_bits: 0,
    cutoff: 0,
  });
}

/** The active virtual environment, as packages look for it. */
function prefix(): string {
  return nodeProcess()?.env.VIRTUAL_ENV ?? "/usr/local";
}

export const platformMembers = (): Members =>
  linked({
    version: "3.14.2 (main, Dec  5 2025, 00:00:00) [py2js]",
    version_info: computed(versionInfo),
    hexversion: HEX_VERSION,
    api_version: 1013,
    abiflags: "",
    implementation: computed(implementation),
    copyright: "py2js. Python is a trademark of the Python Software Foundation.",
    platform: computed(() => nodeProcess()?.platform ?? "browser"),
    platlibdir: "lib",
    byteorder: "little",
    maxsize: 0x7fffffffffffffffn,
    maxunicode: 0x10ffff,
    float_repr_style: "short",
    float_info: computed(floatInfo),
    hash_info: computed(hashInfo),
    int_info: computed(() =>
      namedTuple("sys.int_info", {
        bits_per_digit: 30,
        sizeof_digit: 4,
        default_max_str_digits: 4300,
        str_digits_check_threshold: 640,
      }),
    ),
    thread_info: computed(() => namedTuple("sys.thread_info", { name: "pthread-stubs", lock: null, version: null })),
    flags: computed(flags),
    prefix: computed(prefix),
    exec_prefix: computed(prefix),
    base_prefix: "/usr/local",
    base_exec_prefix: "/usr/local",
    executable: computed(() => host.executable),
    _base_executable: computed(() => host.executable),
    _framework: "",
    _home: null,
    _stdlib_dir: null,
    _git: computed(() => tuple(["py2js", "", ""])),
    builtin_module_names: computed(() => tuple([...host.builtinModuleNames])),
    getdefaultencoding: func("", () => "utf-8"),
    getfilesystemencoding: func("", () => "utf-8"),
    getfilesystemencodeerrors: func("", () => "surrogateescape"),
    _is_gil_enabled: func("", () => true),
    _get_cpu_count_config: func("", () => -1),
  });
