// `_csv`, under CPython's `csv`.
import {
  computed,
  findattr,
  func,
  type Int,
  isCallable,
  isSmallInt,
  iterate,
  type Keywords,
  linked,
  nativeModule,
  strValue,
  typeError,
  type Value,
} from "../../core/index.ts";
import { sizeArgument } from "../../types/str/arguments.ts";
import {
  csvError,
  type Dialect,
  dialectFrom,
  dialectNamed,
  dialectType,
  errorType,
  namedDialects,
  QUOTE_ALL,
  QUOTE_MINIMAL,
  QUOTE_NONE,
  QUOTE_NONNUMERIC,
  QUOTE_NOTNULL,
  QUOTE_STRINGS,
} from "./dialect.ts";
import { limits, Reader, readerType } from "./reader.ts";
import { Writer, writerType } from "./writer.ts";

/** The dialect that the arguments after the first describe. */
function dialectArgument(caller: string, rest: Value[], keywords: Keywords): Dialect {
  if (rest.length > 1) throw typeError(`${caller} expected at most 2 arguments, got ${rest.length + 1}`);
  return dialectFrom(rest, keywords);
}

function fieldSizeLimit(limit?: Value): Int {
  const old = limits.field;
  if (limit === undefined) return old;
  if (!isSmallInt(limit) && typeof limit !== "bigint") throw typeError("limit must be an integer");
  sizeArgument(limit);
  limits.field = limit as Int;
  return old;
}

export default nativeModule("_csv", () =>
  linked({
    reader: func(
      "iterable, /, *args, **fmtparams",
      (lines: Value, rest: Value[], keywords: Keywords) =>
        new Reader(iterate(lines), dialectArgument("reader", rest, keywords)),
    ),
    writer: func("fileobj, /, *args, **fmtparams", (file: Value, rest: Value[], keywords: Keywords) => {
      const write = findattr(file, "write");
      if (write === undefined || !isCallable(write)) throw typeError('argument 1 must have a "write" method');
      return new Writer(write, dialectArgument("writer", rest, keywords));
    }),
    register_dialect: func("name, /, *args, **fmtparams", (name: Value, rest: Value[], keywords: Keywords) => {
      if (strValue(name) === undefined) throw typeError("dialect name must be a string");
      namedDialects().set(name, dialectArgument("register_dialect", rest, keywords));
    }),
    unregister_dialect: func("name", (name: Value) => {
      if (!namedDialects().delete(name)) throw csvError("unknown dialect");
    }),
    get_dialect: func("name", dialectNamed),
    list_dialects: func("", () => [...namedDialects().keys()]),
    field_size_limit: func("new_limit?", fieldSizeLimit),
    _dialects: computed(namedDialects),
    Dialect: dialectType,
    Error: errorType,
    Reader: readerType,
    Writer: writerType,
    QUOTE_MINIMAL,
    QUOTE_ALL,
    QUOTE_NONNUMERIC,
    QUOTE_NONE,
    QUOTE_STRINGS,
    QUOTE_NOTNULL,
  }),
);
