// Working with file descriptors.
import {
  computed,
  func,
  linked,
  type Member,
  type Members,
  notImplementedError,
  type PyType,
  toSize,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import {
  assignDescriptor,
  closeDescriptor,
  descriptorLimit,
  fileAt,
  findFile,
  isTerminal,
  newDescriptor,
} from "../../host/files/descriptors.ts";
import { DiskFile, O_CLOEXEC } from "../../host/files/disk-file.ts";
import { handleOf, seekFile } from "../../host/files/open-file.ts";
import { osError, systemCall } from "../../host/files/os-error.ts";
import { fileSystem } from "../../host/files/paths.ts";
import { Pipe, PipeEnd } from "../../host/files/pipe.ts";
import { flushUnflushed } from "../../host/files/unflushed.ts";
import { findNodeModule, requireProcess } from "../../host/node.ts";
import { bytesOf, requireBuffer, writableBuffer } from "../../types/bytes/bytes.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";
import { cInt } from "../_io/errors.ts";
import { descriptorArgument, pathArgument, relativeTo } from "./arguments.ts";

function readInto(fd: Value, target: Uint8Array): number {
  flushUnflushed();
  const count = fileAt(cInt(fd)).read(target);
  if (count === undefined) throw osError("EAGAIN");
  return count;
}

function read(fd: Value, size: Value): Value {
  if (toSize(size) < 0) throw osError("EINVAL");
  const data = new Uint8Array(toSize(size));
  return bytesOf(data.slice(0, readInto(fd, data)));
}

function atOffset<Result>(fd: Value, offset: Value, action: () => Result): Result {
  const file = fileAt(cInt(fd));
  const position = seekFile(file, 0, 1);
  seekFile(file, toSize(offset), 0);
  try {
    return action();
  } finally {
    seekFile(file, position, 0);
  }
}

function write(fd: Value, data: Value): number {
  const count = fileAt(cInt(fd)).write(requireBuffer(data));
  if (count === undefined) throw osError("EAGAIN");
  return count;
}

function pipe(): Value {
  const shared = new Pipe();
  return tuple([true, false].map((isReader) => newDescriptor(new PipeEnd(shared, isReader))));
}

function syncing(action: "fsyncSync" | "fdatasyncSync"): Member {
  return func("fd", (fd: Value) => systemCall(() => fileSystem()[action](handleOf(fileAt(descriptorArgument(fd))))));
}

let sizeType: PyType | undefined;

function terminalSizeType(): PyType {
  return (sizeType ??= structSequenceType("os.terminal_size", ["columns", "lines"]));
}

function terminalSize(fd: Value = 1): Value {
  const handle = fileAt(cInt(fd)).handle?.();
  if (!isTerminal(cInt(fd))) throw osError("ENOTTY");
  const stream = requireProcess("os.get_terminal_size")[handle === 2 ? "stderr" : "stdout"];
  if (!stream.isTTY) throw osError("ENOTTY");
  return terminalSizeType()(tuple(stream.getWindowSize()));
}

/** The host's own flags for `os.open`, since they go to it as they are. */
export function openFlagMembers(): Members {
  const constants = findNodeModule("fs")?.constants ?? {
    O_RDONLY: 0,
    O_WRONLY: 1,
    O_RDWR: 2,
    O_CREAT: 64,
    O_EXCL: 128,
    O_TRUNC: 512,
    O_APPEND: 1024,
  };
  const flags = Object.entries(constants).filter(([name]) => name.startsWith("O_"));
  return { ...Object.fromEntries(flags), O_ACCMODE: 3, O_CLOEXEC };
}

export const descriptorMembers = (): Members =>
  linked({
    open: func(
      "path, flags, mode?, *, dir_fd?",
      (path: Value, flags: Value, mode: Value = 0o777, directory?: Value) => {
        const { host, shown } = relativeTo(directory, pathArgument("open", path));
        return newDescriptor(new DiskFile(host, cInt(flags) & ~O_CLOEXEC, cInt(mode), shown));
      },
    ),
    close: func("fd", (fd: Value) => closeDescriptor(cInt(fd))),
    closerange: func("fd_low, fd_high, /", (low: Value, high: Value) => {
      for (let fd = cInt(low); fd < Math.min(cInt(high), descriptorLimit()); fd++)
        if (findFile(fd)) closeDescriptor(fd);
    }),
    read: func("fd, length, /", read),
    readinto: func("fd, buffer, /", (fd: Value, buffer: Value) => readInto(fd, writableBuffer(buffer))),
    write: func("fd, data, /", write),
    pread: func("fd, length, offset, /", (fd: Value, size: Value, offset: Value) =>
      atOffset(fd, offset, () => read(fd, size)),
    ),
    pwrite: func("fd, data, offset, /", (fd: Value, data: Value, offset: Value) =>
      atOffset(fd, offset, () => write(fd, data)),
    ),
    lseek: func("fd, position, whence, /", (fd: Value, offset: Value, whence: Value) =>
      seekFile(fileAt(cInt(fd)), toSize(offset), cInt(whence)),
    ),
    dup: func("fd, /", (fd: Value) => newDescriptor(fileAt(cInt(fd)))),
    dup2: func("fd, fd2, inheritable?", (fd: Value, target: Value) => {
      if (cInt(target) < 0) throw osError("EBADF");
      assignDescriptor(cInt(target), fileAt(cInt(fd)));
      return target;
    }),
    pipe: func("", pipe),
    isatty: func("fd, /", (fd: Value) => isTerminal(cInt(fd))),
    device_encoding: func("fd", (fd: Value) => (isTerminal(cInt(fd)) ? "UTF-8" : null)),
    fsync: syncing("fsyncSync"),
    fdatasync: syncing("fdatasyncSync"),
    get_blocking: func("fd, /", (fd: Value) => fileAt(cInt(fd)).blocking),
    set_blocking: func("fd, blocking, /", (fd: Value, blocking: Value) => {
      const file = fileAt(cInt(fd));
      if (!truth(blocking) && !(file instanceof PipeEnd) && !(file instanceof DiskFile && !file.isStream))
        throw notImplementedError(
          "py2js supports os.set_blocking(fd, False) only on a regular file or a pipe from os.pipe()",
        );
      file.blocking = truth(blocking);
    }),
    get_inheritable: func("fd, /", (fd: Value) => (fileAt(cInt(fd)), cInt(fd) < 3)),
    set_inheritable: func("fd, inheritable, /", (fd: Value, inheritable: Value) => {
      fileAt(cInt(fd));
      if (truth(inheritable) !== cInt(fd) < 3)
        throw notImplementedError(
          "py2js does not support os.set_inheritable: a child gets the three standard streams alone",
        );
    }),
    terminal_size: computed(terminalSizeType),
    get_terminal_size: func("fd?, /", terminalSize),
  });
