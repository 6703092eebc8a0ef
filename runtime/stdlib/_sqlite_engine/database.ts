// An open database, with its compiled statements.
import { builtinType, type Callable, getter, int, linked, method, PyObject, type PyType } from "../../core/index.ts";
import type { PyException, Value } from "../../core/index.ts";
import { contention } from "../../host/sqlite/folder-locks.ts";
import { api, heap, OK, out, utf8 } from "./engine.ts";
import { defineAggregate, defineFunction } from "./functions.ts";
import { isQuery, parameterNames, tokensOf } from "./sql-text.ts";
import { finishQueries, Statement, unfinished } from "./statement.ts";

/** Not one of SQLite's codes: asks `makeError` for a ProgrammingError. */
export const BAD_USE = -1;
const MOST_IDLE = 128;
/** The engine is built to refuse a string in double quotes, and lacks the call that allows one: these flags do. */
const FLAGS_OFFSET = 32;
const DOUBLE_QUOTED_STRINGS = 0x60000000;

const opened = new Set<Database>();

/** As CPython does when a program ends. This moves what a write-ahead log holds into the database's own file. */
export function closeDatabases(): void {
  for (const database of opened) if (database.running.length === 0) database.close();
}

export interface Compiled {
  readonly sql: string;
  /** 0 for text that holds no statement. */
  readonly pointer: number;
  /** Its first word, in upper case. */
  readonly verb: string;
  readonly isQuery: boolean;
  readonly parameters: (string | null)[];
}

export class Database extends PyObject {
  pointer: number;
  /** Its full path, or nothing for a database in memory. */
  file = "";
  /** The aggregates of each statement that is running. There are several when a user's function runs SQL. */
  readonly running: Map<number, Value>[] = [];
  /** The addresses of the user's functions. */
  readonly callbacks: number[] = [];
  private readonly idle = new Map<string, Compiled>();
  private readonly makeError: Callable;

  constructor(path: Uint8Array, flags: number, makeError: Callable) {
    super();
    this.makeError = makeError;
    const code = heap.lend(path, (name) => api._sqlite3_open_v2(name, out, flags, 0));
    this.pointer = heap.word(out);
    if (code !== OK) {
      const error = this.error(code);
      this.close();
      throw error;
    }
    heap.setWord(this.pointer + FLAGS_OFFSET, heap.word(this.pointer + FLAGS_OFFSET) | DOUBLE_QUOTED_STRINGS);
  }

  get cls(): PyType {
    return databaseType;
  }

  error(code: number, message = heap.text(api._sqlite3_errmsg(this.pointer))): PyException {
    return this.makeError(code, message, contention.folder ?? null) as PyException;
  }

  setFile(path: string): void {
    this.file = path;
    if (path !== "") opened.add(this);
  }

  sharesFile(other: Database): boolean {
    return this.file !== "" && this.file === other.file;
  }

  check(code: number): void {
    if (code !== OK) throw this.error(code);
  }

  /** The caller has it to itself until it gives it back. */
  take(sql: string): Compiled {
    if (this.pointer === 0) throw this.error(BAD_USE, "Cannot operate on a closed database.");
    const cached = this.idle.get(sql);
    if (cached !== undefined) return (this.idle.delete(sql), cached);
    if (sql.includes("\0")) throw this.error(BAD_USE, "the query contains a null character");
    const rest = heap.lend(utf8(sql), (text) => {
      this.check(api._sqlite3_prepare_v2(this.pointer, text, -1, out, out + 4));
      return heap.text(heap.word(out + 4));
    });
    const pointer = heap.word(out);
    if (tokensOf(rest).length > 0) {
      api._sqlite3_finalize(pointer);
      throw this.error(BAD_USE, "You can only execute one statement at a time.");
    }
    const tokens = tokensOf(sql);
    const verb = tokens.at(0)?.toUpperCase() ?? "";
    return { sql, pointer, verb, isQuery: isQuery(tokens), parameters: parameterNames(tokens) };
  }

  giveBack(compiled: Compiled): void {
    if (compiled.pointer === 0) return;
    api._sqlite3_reset(compiled.pointer);
    api._sqlite3_clear_bindings(compiled.pointer);
    if (this.idle.has(compiled.sql)) return void api._sqlite3_finalize(compiled.pointer);
    this.idle.set(compiled.sql, compiled);
    if (this.idle.size <= MOST_IDLE) return;
    const [oldest] = this.idle.values();
    this.idle.delete(oldest.sql);
    api._sqlite3_finalize(oldest.pointer);
  }

  runScript(sql: string): void {
    finishQueries((other) => other === this || this.sharesFile(other));
    const script = utf8(sql);
    this.check(
      this.enter(new Map(), () => heap.lend(script, (text) => api._sqlite3_exec(this.pointer, text, 0, 0, 0))),
    );
  }

  /** Runs SQL. The instances of the user's aggregates belong to the statement, so that a failed one leaves none behind. */
  enter(aggregates: Map<number, Value>, run: () => number): number {
    this.running.push(aggregates);
    try {
      return run();
    } finally {
      this.running.pop();
    }
  }

  close(): void {
    if (this.running.length > 0) throw this.error(BAD_USE, "Cannot close a database from one of its own functions.");
    for (const statement of unfinished) if (statement.database === this) statement.close();
    for (const { pointer } of this.idle.values()) api._sqlite3_finalize(pointer);
    this.idle.clear();
    api._sqlite3_close_v2(this.pointer);
    this.pointer = 0;
    opened.delete(this);
    for (const callback of this.callbacks.splice(0)) api.removeFunction(callback);
  }
}

export const databaseType: PyType = builtinType(
  "_sqlite_engine.Database",
  () => ({
    final: true,
    members: linked({
      prepare: method("sql, /", (self: Database, sql: string) => new Statement(self, sql)),
      run_script: method("sql, /", (self: Database, sql: string) => (self.runScript(sql), null)),
      define_function: method("name, count, flags, function, /", defineFunction),
      define_aggregate: method("name, count, factory, /", defineAggregate),
      set_file: method("path, /", (self: Database, path: string) => (self.setFile(path), null)),
      close: method("", (self: Database) => (self.close(), null)),
      in_transaction: getter((self: Database) => api._sqlite3_get_autocommit(self.pointer) === 0),
      last_rowid: getter((self: Database): Value => int(api._sqlite3_last_insert_rowid(self.pointer))),
    }),
  }),
  Database,
);
