// One statement of a cursor, and the rows that it has yet to give.
//
// CPython resets a half-read query when its cursor is dropped, which frees its locks. We cannot see that moment. So rows
// are read ahead, which finishes most queries at once, and the others are read to their end when they are in the way.
import { builtinType, getter, linked, method, PyObject, tuple, typeName } from "../../core/index.ts";
import type { PyException, PyType, Value } from "../../core/index.ts";
import { PyByteArray } from "../../types/bytes/bytes.ts";
import { BAD_USE, type Compiled, type Database } from "./database.ts";
import { declaredTypes } from "./declared-types.ts";
import { api, bind, DONE, heap, readColumn, ROW, toStored } from "./engine.ts";

const READ_AHEAD = 32;
/** A query may be endless. One that is longer than this stays in the way, and SQLite reports that. */
const MOST_SET_ASIDE = 500_000;
/** What SQLite refuses while a query of the same connection is under way. */
const NEEDS_QUIET = /^(DROP|VACUUM|DETACH|REINDEX)$/;

export const unfinished = new Set<Statement>();

export function finishQueries(inTheWay: (database: Database) => boolean): void {
  for (const statement of unfinished) {
    if (statement.database.running.length === 0 && inTheWay(statement.database)) statement.setAside();
  }
}

export class Statement extends PyObject {
  readonly database: Database;
  readonly text: Omit<Compiled, "pointer">;
  changes = 0;
  /** Whether a row has held text that is not UTF-8. */
  hasRawText = false;
  private compiled: Compiled | undefined;
  private asBytes: boolean[] = [];
  private rows: Value[] = [];
  private position = 0;
  /** What reading ahead ran into, to raise when its turn comes. */
  private failure: PyException | undefined;
  private readonly aggregates = new Map<number, Value>();

  constructor(database: Database, sql: string) {
    super();
    this.database = database;
    const compiled = (this.text = database.take(sql));
    database.giveBack(compiled);
  }

  get cls(): PyType {
    return statementType;
  }

  /** Runs up to the first row. Gives a name and a declared type for each column, and then `open` must follow. */
  start(values: Value[], withTypes: boolean): Value {
    const { database, text } = this;
    if (!text.isQuery)
      finishQueries((other) => (other === database ? NEEDS_QUIET.test(text.verb) : database.sharesFile(other)));
    const { pointer } = (this.compiled = database.take(text.sql));
    let hasRow = false;
    try {
      if (pointer === 0) return [];
      for (const [index, value] of values.entries()) this.bind(pointer, index + 1, value);
      const found = this.step(pointer);
      const count = api._sqlite3_column_count(pointer);
      const types = withTypes && count > 0 ? declaredTypes(pointer) : [];
      const columns = Array.from({ length: count }, (_, index) =>
        tuple([heap.text(api._sqlite3_column_name(pointer, index)), types.at(index) ?? ""]),
      );
      hasRow = found;
      return columns;
    } finally {
      if (!hasRow) this.close();
    }
  }

  /** @param asBytes For each column, whether a converter wants its bytes. */
  open(asBytes: boolean[]): void {
    this.asBytes = asBytes;
    if (this.compiled !== undefined) unfinished.add(this);
    // A write holds up its commit until its last row is read.
    this.read(this.text.isQuery ? READ_AHEAD : Infinity);
  }

  setAside(): void {
    this.read(MOST_SET_ASIDE - this.rows.length);
  }

  private read(limit: number): void {
    for (let count = 0; count < limit && this.compiled !== undefined; count++) {
      const { pointer } = this.compiled;
      const row = this.asBytes.map((asBytes, index) => readColumn(pointer, index, asBytes));
      this.hasRawText ||= row.some((value) => value instanceof PyByteArray);
      try {
        const more = this.step(pointer);
        this.rows.push(tuple(row));
        if (!more) this.close();
      } catch (error) {
        // As in CPython, which is one step ahead, the row before a failure is not given.
        this.failure = error as PyException;
        this.close();
      }
    }
  }

  /** The next row, or None. */
  fetch(): Value {
    if (this.position === this.rows.length) {
      this.rows = [];
      this.position = 0;
      this.read(READ_AHEAD);
    }
    if (this.position < this.rows.length) return this.rows[this.position++];
    const { failure } = this;
    this.failure = undefined;
    if (failure !== undefined) throw failure;
    return null;
  }

  close(): void {
    if (this.compiled !== undefined) this.database.giveBack(this.compiled);
    this.compiled = undefined;
    this.aggregates.clear();
    unfinished.delete(this);
  }

  private bind(pointer: number, index: number, value: Value): void {
    const stored = toStored(value);
    if (stored !== undefined) return this.database.check(bind(pointer, index, stored));
    throw this.database.error(BAD_USE, `Error binding parameter ${index}: type '${typeName(value)}' is not supported`);
  }

  private step(pointer: number): boolean {
    const code = this.database.enter(this.aggregates, () => api._sqlite3_step(pointer));
    if (code === ROW) return true;
    if (code !== DONE) throw this.database.error(code);
    this.changes = api._sqlite3_changes(this.database.pointer);
    return false;
  }
}

const statementType: PyType = builtinType(
  "_sqlite_engine.Statement",
  () => ({
    final: true,
    members: linked({
      start: method("values, with_types, /", (self: Statement, values: Value[], withTypes: boolean) =>
        self.start(values, withTypes),
      ),
      open: method("as_bytes, /", (self: Statement, asBytes: boolean[]) => (self.open(asBytes), null)),
      fetch: method("", (self: Statement) => self.fetch()),
      close: method("", (self: Statement) => (self.close(), null)),
      verb: getter((self: Statement) => self.text.verb),
      is_query: getter((self: Statement) => self.text.isQuery),
      parameters: getter((self: Statement) => self.text.parameters),
      changes: getter((self: Statement) => self.changes),
      has_raw_text: getter((self: Statement) => self.hasRawText),
    }),
  }),
  Statement,
);
