import { resolve } from "node:path";

/** Something that the user gave cannot be used. Its message is all that needs saying. */
export class InputError extends Error {}

const REASONS: Record<string, string | undefined> = {
  ENOENT: "[Errno 2] No such file or directory",
  EACCES: "[Errno 13] Permission denied",
  ENOTDIR: "[Errno 20] Not a directory",
  EISDIR: "[Errno 21] Is a directory",
};

/** Turns a failure to read `file` into one clear line. */
export function readingFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code === undefined || (syscall === undefined && code !== "ERR_FS_FILE_TOO_LARGE")) throw error;
    throw new InputError(`can't open file '${resolve(file)}': ${REASONS[code] ?? message}`);
  }
}
