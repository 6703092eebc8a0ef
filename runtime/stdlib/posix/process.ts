// This process, its environment and its machine.
import {
  computed,
  float,
  func,
  linked,
  type Member,
  type Members,
  type PyType,
  toSize,
  tuple,
  type Value,
  valueError,
} from "../../core/index.ts";
import { osErrorType } from "../../exceptions/types.ts";
import { finishConsole } from "../../host/console.ts";
import { ERRNO } from "../../host/files/errno-table.ts";
import { osError, systemCall } from "../../host/files/os-error.ts";
import { fsDecode, fsEncode, fspath } from "../../host/files/paths.ts";
import { findNodeModule, nodeModule, nodeProcess, requireProcess } from "../../host/node.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { dictOf } from "../../types/dict/dict.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";
import { cInt } from "../_io/errors.ts";

function environment(): Value {
  const encoder = new TextEncoder();
  return dictOf(
    ...Object.entries(nodeProcess()?.env ?? {}).flatMap((pair) => pair.map((text) => bytesOf(encoder.encode(text)))),
  );
}

function environmentText(value: Value): string {
  const text = fsDecode(fsEncode(fspath(value)));
  if (text.includes("\0")) throw valueError("embedded null byte");
  return text;
}

function setVariable(nameValue: Value, value?: Value): void {
  const name = environmentText(nameValue);
  const text = value === undefined ? undefined : environmentText(value);
  if (text !== undefined && name.includes("=")) throw valueError("illegal environment variable name");
  if (name === "" || name.includes("=")) throw osError("EINVAL");
  const variables = nodeProcess()?.env ?? {};
  if (text === undefined) delete variables[name];
  else variables[name] = text;
}

function randomBytes(size: number): Uint8Array {
  const data = new Uint8Array(size);
  for (let start = 0; start < size; start += 65536) crypto.getRandomValues(data.subarray(start, start + 65536));
  return data;
}

function identity(name: "getuid" | "geteuid" | "getgid" | "getegid" | "getgroups"): Member {
  return func("", () => requireProcess(`os.${name}`)[name]?.() ?? 0);
}

let unameType: PyType | undefined;
let timesType: PyType | undefined;

function unameResultType(): PyType {
  return (unameType ??= structSequenceType("posix.uname_result", [
    "sysname",
    "nodename",
    "release",
    "version",
    "machine",
  ]));
}

function timesResultType(): PyType {
  return (timesType ??= structSequenceType("posix.times_result", [
    "user",
    "system",
    "children_user",
    "children_system",
    "elapsed",
  ]));
}

function uname(): Value {
  const os = findNodeModule("os");
  const fields = os
    ? [os.type(), os.hostname(), os.release(), os.version(), os.machine()]
    : ["Browser", "", "", "", ""];
  return unameResultType()(tuple(fields));
}

function times(): Value {
  const { user, system } = requireProcess("os.times").cpuUsage();
  return timesResultType()(tuple([user / 1e6, system / 1e6, 0, 0, nodeModule("os", "os.times").uptime()].map(float)));
}

function exitNow(status: number): never {
  const host = requireProcess("os._exit");
  finishConsole();
  host.removeAllListeners("exit");
  return host.exit(status);
}

export const processMembers = (): Members =>
  linked({
    environ: computed(environment),
    _create_environ: func("", environment),
    putenv: func("name, value, /", setVariable),
    unsetenv: func("name, /", setVariable),
    getpid: func("", () => nodeProcess()?.pid ?? 1),
    getppid: func("", () => requireProcess("os.getppid").ppid),
    getuid: identity("getuid"),
    geteuid: identity("geteuid"),
    getgid: identity("getgid"),
    getegid: identity("getegid"),
    getgroups: identity("getgroups"),
    getlogin: func("", () => systemCall(() => nodeModule("os", "os.getlogin").userInfo().username)),
    umask: func("mask, /", (mask: Value) => requireProcess("os.umask").umask(cInt(mask) & 0o777)),
    cpu_count: func("", () => findNodeModule("os")?.cpus().length || globalThis.navigator?.hardwareConcurrency),
    getloadavg: func("", () => tuple(nodeModule("os", "os.getloadavg").loadavg().map(float))),
    uname_result: computed(unameResultType),
    uname: func("", uname),
    times_result: computed(timesResultType),
    times: func("", times),
    urandom: func("size, /", (size: Value) => {
      if (toSize(size) < 0) throw valueError("negative argument not allowed");
      return bytesOf(randomBytes(toSize(size)));
    }),
    strerror: func("code, /", (code: Value) => {
      const wanted = cInt(code);
      return (
        Object.values(ERRNO).find(([number]) => number === wanted)?.[1] ??
        (wanted ? `Unknown error ${wanted}` : "Success")
      );
    }),
    _exit: func("status", (status: Value) => exitNow(cInt(status))),
    abort: func("", () => requireProcess("os.abort").abort()),
    error: osErrorType,
    EX_OK: 0,
    EX_USAGE: 64,
    EX_DATAERR: 65,
    EX_NOINPUT: 66,
    EX_NOUSER: 67,
    EX_NOHOST: 68,
    EX_UNAVAILABLE: 69,
    EX_SOFTWARE: 70,
    EX_OSERR: 71,
    EX_OSFILE: 72,
    EX_CANTCREAT: 73,
    EX_IOERR: 74,
    EX_TEMPFAIL: 75,
    EX_PROTOCOL: 76,
    EX_NOPERM: 77,
    EX_CONFIG: 78,
  });
