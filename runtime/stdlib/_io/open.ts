// `open`, and the standard streams.
import { callMethod, findIndex, repr, setattr, type Value, valueError } from "../../core/index.ts";
import { runtimeWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { isTerminal } from "../../host/files/descriptors.ts";
import { fspath } from "../../host/files/paths.ts";
import { nodeProcess } from "../../host/node.ts";
import { type StreamName, system } from "../../host/streams.ts";
import { DEFAULT_BUFFER_SIZE } from "./base.ts";
import { bufferedRandomType, bufferedReaderType, bufferedWriterType } from "./buffered.ts";
import { cInt, optionalName, textArgument } from "./errors.ts";
import { type FileIO, fileIOType } from "./file-io.ts";
import type { TextFile } from "./text-file.ts";
import { textWrapperType } from "./text-wrapper.ts";

function checkMode(mode: string, options: Record<string, string | null>): void {
  if (mode.includes("\0")) throw valueError("embedded null character");
  if (/[^xrwa+tb]|(.).*\1/.test(mode)) throw valueError(`invalid mode: ${repr(mode)}`);
  if (/t.*b|b.*t/.test(mode)) throw valueError("can't have text and binary mode at once");
  if (/[xrwa].*[xrwa]/.test(mode)) throw valueError("must have exactly one of create/read/write/append mode");
  for (const [option, value] of Object.entries(options))
    if (mode.includes("b") && value !== null) throw valueError(`binary mode doesn't take ${option} argument`);
}

export function openFile(
  file: Value,
  modeValue: Value = "r",
  bufferingValue: Value = -1,
  encoding: Value = null,
  errors: Value = null,
  newline: Value = null,
  closefd: Value = true,
  opener: Value = null,
): Value {
  const mode = textArgument("open() argument 'mode'", modeValue);
  const buffering = cInt(bufferingValue);
  const options = {
    "an encoding": optionalName("open() argument 'encoding'", encoding),
    "an errors": optionalName("open() argument 'errors'", errors),
    "a newline": optionalName("open() argument 'newline'", newline),
  };
  const name = findIndex(file) === undefined ? fspath(file) : file;
  checkMode(mode, options);
  const isBinary = mode.includes("b");
  if (isBinary && buffering === 1) {
    warn(
      runtimeWarningType,
      "line buffering (buffering=1) isn't supported in binary mode, the default buffer size will be used",
    );
  }
  const raw = fileIOType(name, mode.replace("t", ""), closefd, opener) as FileIO;
  let result: Value = raw;
  try {
    if (buffering === 0) {
      if (isBinary) return raw;
      throw valueError("can't have unbuffered text I/O");
    }
    const type = raw.canRead ? (raw.canWrite ? bufferedRandomType : bufferedReaderType) : bufferedWriterType;
    result = type(raw, buffering > 1 ? buffering : DEFAULT_BUFFER_SIZE);
    if (isBinary) return result;
    const buffersLines = buffering === 1 || (buffering < 0 && !raw.isSeekable() && isTerminal(raw.fd));
    result = textWrapperType(result, encoding, errors, newline, buffersLines);
    setattr(result, "mode", mode);
    return result;
  } catch (error) {
    callMethod(raw, "close");
    throw error;
  }
}

function openStandardStream(name: StreamName): Value {
  const fd = ["stdin", "stdout", "stderr"].indexOf(name);
  const [encoding, errors] = nodeProcess()?.env.PYTHONIOENCODING?.split(":") ?? [];
  const handler = fd === 2 ? "backslashreplace" : errors || "strict";
  const stream = openFile(
    fd,
    fd === 0 ? "r" : "w",
    fd === 2 ? 1 : -1,
    encoding || "utf-8",
    handler,
    "\n",
    false,
  ) as TextFile;
  setattr(stream.direct!.rawFile(), "name", `<${name}>`);
  if (fd > 0) stream.console = fd as 1 | 2;
  return stream;
}

/** `sys.__stdin__` and its kin. */
export function originalStream(name: StreamName): Value {
  return (system[name] ??= openStandardStream(name));
}
