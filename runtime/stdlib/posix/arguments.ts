// The arguments that many functions of `posix` share.
import {
  callMethod,
  findattr,
  findIndex,
  intValue,
  notImplementedError,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { runtimeWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { fileAt } from "../../host/files/descriptors.ts";
import { handleOf } from "../../host/files/open-file.ts";
import { fileSystem, fsEncode, fspath, type HostPath, hostPath, rawPath } from "../../host/files/paths.ts";
import { nodeProcess } from "../../host/node.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { joinBytes } from "../_io/byte-arrays.ts";
import { cInt } from "../_io/errors.ts";

export interface PathArgument {
  /** As str or bytes, which is what errors show. */
  readonly shown: Value;
  readonly host: HostPath;
}

export function pathArgument(
  caller: string,
  value: Value,
  parameter = "path",
  others = "bytes or os.PathLike",
): PathArgument {
  const shown = fspath(value, `${caller}: ${parameter} should be string, ${others}`);
  return { shown, host: hostPath(shown, `${caller}: embedded null character in ${parameter}`) };
}

export const OR_DESCRIPTOR = "bytes, os.PathLike or integer";

export function descriptorNumber(value: Value): number {
  if (typeof value === "boolean") warn(runtimeWarningType, "bool is used as a file descriptor");
  return cInt(value);
}

/** The host's handle, when the argument is a descriptor and not a path. */
export function handleArgument(value: Value): number | undefined {
  return findIndex(value) === undefined ? undefined : handleOf(fileAt(descriptorNumber(value)));
}

/** A descriptor, or an object with a `fileno` method. */
export function descriptorArgument(value: Value): number {
  const isNumber = intValue(value) !== undefined;
  if (!isNumber && !findattr(value, "fileno")) throw typeError("argument must be an int, or have a fileno() method.");
  const result = isNumber ? value : callMethod(value, "fileno");
  if (intValue(result) === undefined) throw typeError("fileno() returned a non-integer");
  const fd = descriptorNumber(result);
  if (fd < 0) throw valueError(`file descriptor cannot be a negative integer (${fd})`);
  return fd;
}

const DESCRIPTOR_LINKS = "/proc/self/fd";

/** Node has no calls relative to a directory's descriptor, but Linux has a path that leads through one. */
export function hasDirectoryDescriptors(): boolean {
  return nodeProcess()?.platform === "linux" && fileSystem().existsSync(DESCRIPTOR_LINKS);
}

/** Applies a `dir_fd` argument. */
export function relativeTo(directory: Value | undefined, path: PathArgument): PathArgument {
  if (directory === undefined || directory === null) return path;
  if (!hasDirectoryDescriptors()) throw notImplementedError("dir_fd unavailable on this platform");
  const relative = fsEncode(path.shown);
  if (relative.length === 0 || relative[0] === 47) return path;
  const start = fsEncode(`${DESCRIPTOR_LINKS}/${handleOf(fileAt(descriptorNumber(directory)))}/`);
  return { shown: path.shown, host: rawPath(bytesOf(joinBytes([start, relative]))) };
}
