// OSError, which turns into the subclass for its error number.
import {
  allocate,
  attributeError,
  constructor,
  emptyTuple,
  findIndex,
  getter,
  intValue,
  type Keywords,
  linked,
  lookupInMro,
  type Members,
  method,
  PyException,
  type PyType,
  repr,
  str,
  toSize,
  tuple,
  type Value,
  floatValue,
} from "../core/index.ts";
import { exceptionText, field, fieldOf, initException, reduceException } from "./base.ts";
import * as types from "./types.ts";

/** Each row: the subclass, its numbers on Linux, and on macOS and the BSDs where those differ. */
function subclassFor(errno: number): PyType {
  const rows: [PyType, number[], number[]?][] = [
    [types.permissionErrorType, [1, 13]],
    [types.fileNotFoundErrorType, [2]],
    [types.processLookupErrorType, [3]],
    [types.interruptedErrorType, [4]],
    [types.childProcessErrorType, [10]],
    [types.blockingIOErrorType, [11, 114, 115], [35, 36, 37]],
    [types.fileExistsErrorType, [17]],
    [types.notADirectoryErrorType, [20]],
    [types.isADirectoryErrorType, [21]],
    [types.brokenPipeErrorType, [32, 108], [32, 58]],
    [types.connectionAbortedErrorType, [103], [53]],
    [types.connectionResetErrorType, [104], [54]],
    [types.timeoutErrorType, [110], [60]],
    [types.connectionRefusedErrorType, [111], [61]],
  ];
  const isBsd = typeof process === "object" && /darwin|bsd/.test(process.platform);
  return rows.find(([, linux, bsd = linux]) => (isBsd ? bsd : linux).includes(errno))?.[0] ?? types.osErrorType;
}

function hasErrno(args: Value[]): boolean {
  return args.length >= 2 && args.length <= 5;
}

function fill(self: PyException, args: Value[], keywords: Keywords): void {
  initException(self, args, keywords);
  if (!hasErrno(args)) return;
  const [errno, strerror, filename = null, , filename2 = null] = args;
  const fields: PyException["fields"] = (self.fields = { errno, strerror });
  if (filename === null) return;
  if (self.cls === types.blockingIOErrorType && (findIndex(filename) ?? floatValue(filename)) !== undefined) {
    fields.characters_written = toSize(filename, types.valueErrorType);
    return;
  }
  fields.filename = filename;
  if (filename2 !== null) fields.filename2 = filename2;
  self.args = tuple([errno, strerror]);
}

/** A subclass with an `__init__` of its own, but not a `__new__`, may take other arguments than ours. */
function fillsInInit(cls: PyType): boolean {
  const inherits = (name: string): boolean => lookupInMro(cls, name) === lookupInMro(types.osErrorType, name);
  return !inherits("__init__") && inherits("__new__");
}

function create(cls: PyType, args: Value[], keywords: Keywords): PyException {
  const errno = cls === types.osErrorType && hasErrno(args) ? intValue(args[0]) : undefined;
  const self = allocate(errno === undefined ? cls : subclassFor(Number(errno)), PyException, emptyTuple());
  if (!fillsInInit(cls)) fill(self, args, keywords);
  return self;
}

function describe(self: PyException): string {
  const { errno, strerror, filename, filename2 } = self.fields ?? {};
  if (filename === undefined && (errno === undefined || strerror === undefined)) return exceptionText(self);
  const head = `[Errno ${str(errno ?? null)}] ${str(strerror ?? null)}`;
  if (filename === undefined) return head;
  return `${head}: ${repr(filename)}${filename2 === undefined ? "" : ` -> ${repr(filename2)}`}`;
}

function reduce(self: PyException): Value {
  const { filename, filename2 } = self.fields ?? {};
  if (self.args.length !== 2 || filename === undefined) return reduceException(self);
  return reduceException(self, tuple([...self.args, filename, ...(filename2 === undefined ? [] : [null, filename2])]));
}

function charactersWritten(self: PyException): Value {
  const count = fieldOf(self, "characters_written");
  if (count === null) throw attributeError("characters_written");
  return count;
}

export const osErrorMembers = (): Members =>
  linked({
    __new__: constructor("*args, **kwargs", create),
    __init__: method("*args, **kwargs", (self: PyException, args: Value[], keywords: Keywords) => {
      if (fillsInInit(self.cls)) fill(self, args, keywords);
    }),
    __str__: method("", describe),
    __reduce__: method("", reduce),
    errno: field("errno"),
    strerror: field("strerror"),
    filename: field("filename"),
    filename2: field("filename2"),
    characters_written: getter(charactersWritten, (self: PyException, value) => {
      if (value === undefined) charactersWritten(self);
      (self.fields ??= {}).characters_written = value === undefined ? value : toSize(value, types.valueErrorType);
    }),
  });
