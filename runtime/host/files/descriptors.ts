// The table of file descriptors. The numbers are ours and not the process's: Node has no `lseek`, `dup` or `pipe`.
import { consoleRedirects, flushConsole } from "../console.ts";
import { findNodeModule } from "../node.ts";
import type { OpenFile } from "./open-file.ts";
import { osError } from "./os-error.ts";
import { StandardFile } from "./standard-file.ts";

let descriptors: (OpenFile | undefined)[] | undefined;
/** No lower number is free. */
let lowest = 3;

function descriptorTable(): (OpenFile | undefined)[] {
  return (descriptors ??= [new StandardFile(0), new StandardFile(1), new StandardFile(2)]);
}

export function findFile(fd: number): OpenFile | undefined {
  return descriptorTable()[fd];
}

export function fileAt(fd: number): OpenFile {
  const file = findFile(fd);
  if (file === undefined) throw osError("EBADF");
  return file;
}

/** Makes `fd` refer to `file`, or to nothing, and closes what it referred to. */
export function assignDescriptor(fd: number, file: OpenFile | undefined): void {
  const previous = findFile(fd);
  if (fd === 1 || fd === 2) {
    flushConsole();
    const isOriginal = file instanceof StandardFile && file.stream === fd;
    consoleRedirects[fd] = isOriginal ? undefined : (data) => fileAt(fd).write(data);
  }
  descriptorTable()[fd] = file;
  if (file === undefined) lowest = Math.min(lowest, fd);
  else file.references++;
  if (previous !== undefined) releaseFile(previous);
}

export function releaseFile(file: OpenFile): void {
  if (--file.references === 0) file.close?.();
}

export function newDescriptor(file: OpenFile): number {
  while (findFile(lowest) !== undefined) lowest++;
  assignDescriptor(lowest, file);
  return lowest++;
}

export function closeDescriptor(fd: number): void {
  fileAt(fd);
  assignDescriptor(fd, undefined);
}

export function isTerminal(fd: number): boolean {
  const handle = findFile(fd)?.handle?.();
  return handle !== undefined && (findNodeModule("tty")?.isatty(handle) ?? false);
}

/** Every open descriptor is below this. */
export function descriptorLimit(): number {
  return descriptorTable().length;
}
