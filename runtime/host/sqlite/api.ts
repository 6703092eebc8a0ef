// The part of SQLite's C interface that node-sqlite3-wasm exports. A pointer is a number.
export interface SqliteApi {
  _sqlite3_open_v2(path: number, out: number, flags: number, vfs: number): number;
  _sqlite3_close_v2(db: number): number;
  _sqlite3_errmsg(db: number): number;
  _sqlite3_exec(db: number, sql: number, callback: number, argument: number, out: number): number;
  _sqlite3_prepare_v2(db: number, sql: number, size: number, out: number, tail: number): number;
  _sqlite3_changes(db: number): number;
  _sqlite3_last_insert_rowid(db: number): bigint;
  _sqlite3_get_autocommit(db: number): number;
  _sqlite3_create_function_v2(
    db: number,
    name: number,
    count: number,
    flags: number,
    data: number,
    call: number,
    step: number,
    final: number,
    destroy: number,
  ): number;
  _sqlite3_step(statement: number): number;
  _sqlite3_reset(statement: number): number;
  _sqlite3_finalize(statement: number): number;
  _sqlite3_clear_bindings(statement: number): number;
  _sqlite3_bind_null(statement: number, index: number): number;
  _sqlite3_bind_int64(statement: number, index: number, value: bigint): number;
  _sqlite3_bind_double(statement: number, index: number, value: number): number;
  _sqlite3_bind_text(statement: number, index: number, data: number, size: number, destroy: number): number;
  _sqlite3_bind_blob(statement: number, index: number, data: number, size: number, destroy: number): number;
  _sqlite3_column_count(statement: number): number;
  _sqlite3_column_name(statement: number, index: number): number;
  _sqlite3_column_table_name(statement: number, index: number): number;
  _sqlite3_column_type(statement: number, index: number): number;
  _sqlite3_column_int64(statement: number, index: number): bigint;
  _sqlite3_column_double(statement: number, index: number): number;
  _sqlite3_column_text(statement: number, index: number): number;
  _sqlite3_column_blob(statement: number, index: number): number;
  _sqlite3_column_bytes(statement: number, index: number): number;
  _sqlite3_value_type(value: number): number;
  _sqlite3_value_int64(value: number): bigint;
  _sqlite3_value_double(value: number): number;
  _sqlite3_value_text(value: number): number;
  _sqlite3_value_blob(value: number): number;
  _sqlite3_value_bytes(value: number): number;
  _sqlite3_result_null(context: number): void;
  _sqlite3_result_int64(context: number, value: bigint): void;
  _sqlite3_result_double(context: number, value: number): void;
  _sqlite3_result_text(context: number, data: number, size: number, destroy: number): void;
  _sqlite3_result_blob(context: number, data: number, size: number, destroy: number): void;
  _sqlite3_result_error(context: number, message: number, size: number): void;
  _malloc(size: number): number;
  _free(pointer: number): void;
  addFunction(callback: (...args: number[]) => void, signature: string): number;
  removeFunction(pointer: number): void;
}
