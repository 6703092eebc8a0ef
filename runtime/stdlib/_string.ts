// The parser of `str.format`, for `string.Formatter`.
import {
  func,
  iteratorType,
  linked,
  nativeModule,
  type PyType,
  strValue,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyIterator } from "../core/values.ts";
import { parseAccessor, parsePiece, splitFieldName } from "../format/field-parser.ts";

class PieceIterator extends PyIterator {
  declare private readonly text: string;
  declare private position: number;

  constructor(text: string) {
    super();
    this.text = text;
    this.position = 0;
  }

  get cls(): PyType {
    return pieceIteratorType;
  }

  next(): Value | undefined {
    if (this.position >= this.text.length) return undefined;
    const { literal, field, end } = parsePiece(this.text, this.position);
    this.position = end;
    return tuple([literal, field?.name ?? null, field?.spec ?? null, field?.conversion || null]);
  }
}

class AccessorIterator extends PyIterator {
  declare private rest: string;

  constructor(accessors: string) {
    super();
    this.rest = accessors;
  }

  get cls(): PyType {
    return accessorIteratorType;
  }

  next(): Value | undefined {
    if (this.rest === "") return undefined;
    const [isAttribute, key, rest] = parseAccessor(this.rest);
    this.rest = rest;
    return tuple([isAttribute, key]);
  }
}

const pieceIteratorType: PyType = iteratorType("formatteriterator", PieceIterator);
const accessorIteratorType: PyType = iteratorType("fieldnameiterator", AccessorIterator);

function textOf(value: Value): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`expected str, got ${typeName(value)}`);
  return text;
}

export default nativeModule("_string", () =>
  linked({
    formatter_parser: func("object, /", (template: Value) => new PieceIterator(textOf(template))),
    formatter_field_name_split: func("object, /", (name: Value) => {
      const [first, accessors] = splitFieldName(textOf(name));
      return tuple([first, new AccessorIterator(accessors)]);
    }),
  }),
);
