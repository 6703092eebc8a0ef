// The one instance of SQLite, and values on their way in and out of it.
import { encode } from "../../codecs/index.ts";
import { float, floatValue, int, intValue, overflowError, strValue, type Value } from "../../core/index.ts";
import type { SqliteApi } from "../../host/sqlite/api.ts";
import type { Heap } from "../../host/sqlite/heap.ts";
import { loadEngine } from "../../host/sqlite/load.ts";
import { bufferOf, bytesOf, PyByteArray } from "../../types/bytes/bytes.ts";

export const [OK, ROW, DONE] = [0, 100, 101];
export const [INTEGER, FLOAT, TEXT, BLOB, NULL] = [1, 2, 3, 4, 5];
/** Has SQLite copy the data that it is given. */
const TRANSIENT = -1;

export let api: SqliteApi;
export let heap: Heap;
/** Room for two pointers that a C function gives back. */
export let out: number;
let decoder: InstanceType<typeof TextDecoder>;

export function startEngine(): void {
  if (api !== undefined) return;
  ({ api, heap } = loadEngine());
  out = api._malloc(8);
  decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
}

export function utf8(text: string): Uint8Array {
  return encode(text, "utf-8", "strict");
}

function blobAt(address: number, size: number): Value {
  return bytesOf(heap.bytes.slice(address, address + size));
}

/** Text that is not UTF-8 comes as a bytearray: whether that is an error depends on `text_factory`. */
function textAt(address: number, size: number): Value {
  try {
    return decoder.decode(heap.bytes.subarray(address, address + size));
  } catch {
    return new PyByteArray(heap.bytes.slice(address, address + size));
  }
}

export function readColumn(statement: number, index: number, asBytes: boolean): Value {
  const type = api._sqlite3_column_type(statement, index);
  if (type === NULL) return null;
  if (asBytes || type === BLOB)
    return blobAt(api._sqlite3_column_blob(statement, index), api._sqlite3_column_bytes(statement, index));
  if (type === INTEGER) return int(api._sqlite3_column_int64(statement, index));
  if (type === FLOAT) return float(api._sqlite3_column_double(statement, index));
  return textAt(api._sqlite3_column_text(statement, index), api._sqlite3_column_bytes(statement, index));
}

export function readArgument(value: number): Value {
  const type = api._sqlite3_value_type(value);
  if (type === INTEGER) return int(api._sqlite3_value_int64(value));
  if (type === FLOAT) return float(api._sqlite3_value_double(value));
  if (type === TEXT) return textAt(api._sqlite3_value_text(value), api._sqlite3_value_bytes(value));
  return type === BLOB ? blobAt(api._sqlite3_value_blob(value), api._sqlite3_value_bytes(value)) : null;
}

type Stored =
  | { type: "null" }
  | { type: "integer"; value: bigint }
  | { type: "float"; value: number }
  | { type: "text" | "blob"; value: Uint8Array };

/** A value in one of SQLite's five storage classes, if it has one. */
export function toStored(value: Value): Stored | undefined {
  if (value === null) return { type: "null" };
  const whole = intValue(value);
  if (whole !== undefined) {
    const wide = BigInt(whole);
    if (BigInt.asIntN(64, wide) !== wide) throw overflowError("Python int too large to convert to SQLite INTEGER");
    return { type: "integer", value: wide };
  }
  const real = floatValue(value);
  if (real !== undefined) return { type: "float", value: real };
  const text = strValue(value);
  if (text !== undefined) return { type: "text", value: utf8(text) };
  const data = bufferOf(value);
  return data && { type: "blob", value: data };
}

export function bind(statement: number, index: number, stored: Stored): number {
  if (stored.type === "null") return api._sqlite3_bind_null(statement, index);
  if (stored.type === "integer") return api._sqlite3_bind_int64(statement, index, stored.value);
  if (stored.type === "float") return api._sqlite3_bind_double(statement, index, stored.value);
  const binder = stored.type === "text" ? "_sqlite3_bind_text" : "_sqlite3_bind_blob";
  return heap.lend(stored.value, (data) => api[binder](statement, index, data, stored.value.length, TRANSIENT));
}

export function setResult(context: number, stored: Stored): void {
  if (stored.type === "null") return api._sqlite3_result_null(context);
  if (stored.type === "integer") return api._sqlite3_result_int64(context, stored.value);
  if (stored.type === "float") return api._sqlite3_result_double(context, stored.value);
  const setter = stored.type === "text" ? "_sqlite3_result_text" : "_sqlite3_result_blob";
  heap.lend(stored.value, (data) => api[setter](context, data, stored.value.length, TRANSIENT));
}
