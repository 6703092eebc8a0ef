// Finding a zone by its key: in the system's zone files as CPython does, or else in the data that comes with py2js.
import {
  builtinType,
  newError,
  type PyType,
  toArray,
  typeError,
  str,
  strValue,
  repr,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { keyErrorType, runtimeWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { fspath } from "../../host/files/paths.ts";
import { findNodeModule, nodeProcess } from "../../host/node.ts";
import { parseZoneFile } from "../../host/time/tzif.ts";
import type { Zone } from "../../host/time/zone.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { bundledKeys, bundledZone } from "./rules.ts";

export const notFoundType: PyType = builtinType("zoneinfo._common.ZoneInfoNotFoundError", () => ({
  bases: [keyErrorType],
}));
export const invalidPathType: PyType = builtinType("zoneinfo._tzpath.InvalidTZPathWarning", () => ({
  bases: [runtimeWarningType],
}));

const SYSTEM_PATH = "/usr/share/zoneinfo:/usr/lib/zoneinfo:/usr/share/lib/zoneinfo:/etc/zoneinfo";

let searchPath: string[] = [];

function relativeEntries(entries: string[]): string {
  const relative = entries.filter((entry) => entry[0] !== "/");
  return relative.length === 0
    ? ""
    : ["Paths should be absolute but found the following relative paths:", ...relative].join("\n    ");
}

/** `None` goes back to PYTHONTZPATH, or to the system's folders. */
export function setSearchPath(to: Value): string[] {
  if (strValue(to) !== undefined || to instanceof PyBytes)
    throw typeError(`tzpaths must be a list or tuple, not ${repr(typeOf(to))}: ${repr(to)}`);
  const setting = nodeProcess()?.env.PYTHONTZPATH ?? SYSTEM_PATH;
  const entries = to === null ? (setting ? setting.split(":") : []) : toArray(to).map((entry) => str(fspath(entry)));
  const complaint = relativeEntries(entries);
  if (complaint && to !== null) throw valueError(complaint);
  if (complaint) warn(invalidPathType, `Invalid paths specified in PYTHONTZPATH environment variable. ${complaint}`);
  return (searchPath = entries.filter((entry) => entry[0] === "/"));
}

function checkKey(key: string): void {
  if (key[0] === "/") throw valueError(`ZoneInfo keys may not be absolute paths, got: ${key}`);
  const parts = key.split("/");
  if (
    key === "" ||
    (key !== "." && parts.some((part) => part === "" || part === ".")) ||
    /(^|\/)(?!\.\.\/)[^/]+\/\.\.(\/|$)/.test(key)
  )
    throw valueError(`ZoneInfo keys must be normalized relative paths, got: ${key}`);
  if (key === "." || parts.includes(".."))
    throw valueError(`ZoneInfo keys must refer to subdirectories of TZPATH, got: ${key}`);
}

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return findNodeModule("fs")?.readFileSync(path);
  } catch {
    return undefined;
  }
}

export function findZone(key: string): Zone {
  checkKey(key);
  for (const folder of searchPath) {
    const file = readIfPresent(`${folder}/${key}`);
    if (file !== undefined) return parseZoneFile(file);
  }
  const zone = bundledZone(key);
  if (zone === undefined) throw newError(notFoundType, `No time zone found with key ${key}`);
  return zone;
}

export function availableKeys(): string[] {
  const fs = findNodeModule("fs");
  const keys = bundledKeys();
  for (const folder of searchPath) {
    if (!fs?.existsSync(folder)) continue;
    for (const key of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      if (/^(posix\/|right\/|posixrules$)/.test(key)) continue;
      if (String.fromCharCode(...(readIfPresent(`${folder}/${key}`)?.subarray(0, 4) ?? [])) === "TZif") keys.push(key);
    }
  }
  return keys;
}
