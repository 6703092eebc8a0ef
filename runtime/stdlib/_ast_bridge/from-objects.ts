// From the objects of `ast` to the compiler's tree, refusing fields that are missing or of the wrong type.
import type { Expr, Module, Node, Span, Stmt } from "../../../src/parse/ast.ts";
import {
  findattr,
  hasType,
  intValue,
  isList,
  repr,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import type { Request } from "../../dynamic/compilation.ts";
import { constantExpression } from "./constants.ts";
import { ENUMERATIONS, type Field, nodeClass, POSITION } from "./schema.ts";

const ROOTS = { exec: "Module", eval: "Expression", single: "Interactive" };
const START: Span = { line: 1, column: 0, endLine: 1, endColumn: 0 };

export function fromObjects(root: Value, mode: Request["mode"]): Module {
  if (!hasType(root, nodeClass(ROOTS[mode]).cls))
    throw typeError(`expected ${ROOTS[mode]} node, got ${typeName(root)}`);
  const { body } = readFields(root, ROOTS[mode], START) as { body: Stmt[] | Expr };
  const statements: Stmt[] = Array.isArray(body) ? body : [{ ...spanOf(body), kind: "Expr", value: body }];
  return { kind: "Module", body: statements, concurrentComprehensions: false, ...START };
}

const spanOf = ({ line, column, endLine, endColumn }: Span): Span => ({ line, column, endLine, endColumn });

function integer(value: Value): number {
  const number = intValue(value);
  if (number === undefined) throw valueError(`invalid integer value: ${repr(value)}`);
  return Number(number);
}

function readSpan(object: Value, type: string): Span {
  const needsEnd = type === "pattern" || type === "type_param";
  const numbers: number[] = [];
  POSITION.forEach((name, i) => {
    const value = findattr(object, name);
    const isOptional = i >= 2 && !needsEnd;
    if (value === undefined && !isOptional) throw typeError(`required field "${name}" missing from ${type}`);
    numbers.push(value === undefined || (value === null && isOptional) ? numbers[i - 2] : integer(value));
  });
  const [line, column, endLine, endColumn] = numbers;
  if (line > endLine || (line < 0 && endLine !== line))
    throw valueError(`AST node line range (${line}, ${endLine}) is not valid`);
  if (column < 0 && column !== endColumn) {
    throw valueError(
      `AST node column range (${column}, ${endColumn}) for line range (${line}, ${endLine}) is not valid`,
    );
  }
  if (line === endLine && column > endColumn)
    throw valueError(`line ${line}, column ${column}-${endColumn} is not a valid range`);
  return { line, column, endLine, endColumn };
}

/** A node without a position of its own takes that of the node `around` it. */
function readNode(object: Value, type: string, around: Span): Node | string {
  const { kinds, isLocated } = nodeClass(type);
  const kind = kinds ? kinds.find((name) => hasType(object, nodeClass(name).cls)) : type;
  const span = isLocated ? readSpan(object, type) : around;
  if (kind === undefined) throw typeError(`expected some sort of ${type}, but got ${repr(object)}`);
  if (ENUMERATIONS.has(type)) return kind;
  const fields = readFields(object, kind, span);
  if (kind === "Constant") return constantExpression(fields.value as Value, span);
  if (kind === "MatchSingleton") {
    if (fields.value !== null && typeof fields.value !== "boolean")
      throw valueError("MatchSingleton can only contain None, True and False");
    fields.value = fields.value === null ? { type: "None" } : { type: "bool", value: fields.value };
  }
  if (kind === "ImportFrom") fields.level ??= 0;
  return { ...fields, kind, ...span } as Node;
}

function readFields(object: Value, kind: string, span: Span): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const field of nodeClass(kind).fields) {
    const { name } = field;
    const value = findattr(object, name);
    if (field.isList) {
      if (value !== undefined && !isList(value))
        throw typeError(`${kind} field "${name}" must be a list, not a ${typeName(value)}`);
      result[name] = Array.from(value ?? [], (item) => readValue(item, field, span));
    } else {
      if (value === undefined && !field.isOptional) throw typeError(`required field "${name}" missing from ${kind}`);
      result[name] = value === undefined ? null : readValue(value, field, span);
      if (result[name] === null && !field.isOptional && field.type !== "constant")
        throw valueError(`field '${name}' is required for ${kind}`);
    }
  }
  return result;
}

function readValue(value: Value, { name, type, isOptional }: Field, span: Span): unknown {
  if (type === "constant" || (value === null && (isOptional || (type !== "int" && !ENUMERATIONS.has(type)))))
    return value;
  if (type === "int") return name === "simple" || name === "is_async" ? integer(value) !== 0 : integer(value);
  if (type !== "identifier" && type !== "string") return readNode(value, type, span);
  if (typeof value !== "string") throw typeError(`AST ${type} must be of type str`);
  return value;
}
