// Python's paths as Node takes them.
import { decode, encode } from "../../codecs/index.ts";
import {
  lookupInMro,
  special,
  strValue,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bytesOf, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { nodeModule, requireProcess } from "../node.ts";
import { osError, systemCall } from "./os-error.ts";

export type HostPath = string | Buffer;

let fs: typeof import("node:fs") | undefined;

export function fileSystem(): typeof import("node:fs") {
  return (fs ??= nodeModule("fs", "the file system"));
}

function isPathText(value: Value): boolean {
  return strValue(value) !== undefined || value instanceof PyBytes;
}

/** `os.fspath`. `expectation` starts the message for a value of the wrong type. */
export function fspath(path: Value, expectation = "expected str, bytes or os.PathLike object"): Value {
  if (isPathText(path)) return path;
  if (!lookupInMro(typeOf(path), "__fspath__")) throw typeError(`${expectation}, not ${typeName(path)}`);
  const result = special(path, "__fspath__")!(path);
  if (isPathText(result)) return result;
  throw typeError(`expected ${typeName(path)}.__fspath__() to return str or bytes, not ${typeName(result)}`);
}

export function fsEncode(path: Value): Uint8Array {
  const text = strValue(path);
  return text === undefined ? requireBuffer(path) : encode(text, "utf-8", "surrogateescape");
}

export function fsDecode(name: Uint8Array): string {
  return decode(name, "utf-8", "surrogateescape");
}

/** A name from the host, as bytes if the program asked with bytes. */
export function nameLike(path: Value, name: Uint8Array): Value {
  return path instanceof PyBytes ? bytesOf(new Uint8Array(name)) : fsDecode(name);
}

/** A worker thread cannot change the process's directory, so it keeps one of its own. */
let workerDirectory: string | undefined;

export function currentDirectory(): string {
  return workerDirectory ?? systemCall(() => requireProcess("the working directory").cwd());
}

function under(directory: string, path: HostPath): HostPath {
  if (path.length === 0 || nodeModule("path", "a path").isAbsolute(path.toString())) return path;
  return typeof path === "string" ? `${directory}/${path}` : Buffer.concat([Buffer.from(`${directory}/`), path]);
}

export function absolute(path: HostPath): HostPath {
  return path[0] === "/" ? path : under(currentDirectory(), path);
}

/** `path` is str or bytes. This is not resolved against a directory. */
export function rawPath(path: Value, nullComplaint = "embedded null byte"): HostPath {
  fileSystem();
  const text = strValue(path);
  const converted = text?.isWellFormed() ? text : Buffer.from(fsEncode(path));
  if (converted.includes("\0")) throw valueError(nullComplaint);
  return converted;
}

export function hostPath(path: Value, nullComplaint?: string): HostPath {
  const converted = rawPath(path, nullComplaint);
  return workerDirectory === undefined ? converted : under(workerDirectory, converted);
}

export function changeDirectory(path: HostPath, shown: Value): void {
  systemCall(() => {
    if (nodeModule("worker_threads", "os.chdir").isMainThread) return process.chdir(path.toString());
    if (!fileSystem().statSync(path).isDirectory()) throw osError("ENOTDIR", shown);
    fileSystem().accessSync(path, fileSystem().constants.X_OK);
    workerDirectory = fileSystem().realpathSync.native(path);
  }, shown);
}
