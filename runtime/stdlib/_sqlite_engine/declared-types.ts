// The declared types of a statement's columns. The engine's build leaves out `sqlite3_column_decltype`, but keeps the
// data: an array of cells with the columns' names, then their declared types, databases and tables. We find that array
// by the two parts that the engine does give, so another layout is an error and never a wrong type.
import { notImplementedError } from "../../core/index.ts";
import { api, heap } from "./engine.ts";

const CELL_SIZE = 40;
const TEXT_OFFSET = 8;
const FLAGS_OFFSET = 16;
const NULL_FLAG = 1;
const STATEMENT_SIZE = 256;
const [NAMES, TYPES, TABLES] = [0, 1, 3];

export function declaredTypes(statement: number): string[] {
  const count = api._sqlite3_column_count(statement);
  const columns = Array.from({ length: count }, (_, index) => index);
  for (let offset = 0; offset < STATEMENT_SIZE; offset += 4) {
    const cells = heap.word(statement + offset);
    const textOf = (part: number, index: number): number => {
      const cell = cells + (part * count + index) * CELL_SIZE;
      return heap.word(cell + FLAGS_OFFSET) & NULL_FLAG ? 0 : heap.word(cell + TEXT_OFFSET);
    };
    const agrees = (index: number): boolean =>
      api._sqlite3_column_name(statement, index) === textOf(NAMES, index) &&
      api._sqlite3_column_table_name(statement, index) === textOf(TABLES, index);
    if (columns.every(agrees)) return columns.map((index) => heap.text(textOf(TYPES, index)));
  }
  throw notImplementedError("PARSE_DECLTYPES is not available for this statement");
}
