// UnicodeEncodeError, UnicodeDecodeError and UnicodeTranslateError.
import {
  getter,
  intValue,
  type Keywords,
  linked,
  type Member,
  type Members,
  method,
  type PyException,
  str,
  strValue,
  toSize,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { bufferOf, bytesOf, PyBytes, requireBuffer } from "../types/bytes/bytes.ts";
import { field, fieldOf, initException } from "./base.ts";

type Action = "encode" | "decode" | "translate";

function init(action: Action, toObject?: (value: Value) => Value): Member {
  const names = ["encoding", "object", "start", "end", "reason"].slice(action === "translate" ? 1 : 0);
  return method("*args, **kwargs", (self: PyException, args: Value[], keywords: Keywords) => {
    initException(self, args, keywords);
    if (args.length !== names.length) {
      throw typeError(`function takes exactly ${names.length} arguments (${args.length} given)`);
    }
    const convert = (name: string, value: Value, position: number): Value => {
      if (name === "start" || name === "end") return toSize(value);
      if (name === "object" && toObject) return toObject(value);
      if (strValue(value) !== undefined) return value;
      throw typeError(`argument ${position + 1} must be str, not ${value === null ? "None" : typeName(value)}`);
    };
    self.fields = Object.fromEntries(names.map((name, position) => [name, convert(name, args[position], position)]));
  });
}

function position(name: string): Member {
  return getter(
    (self: PyException) => fieldOf(self, name) ?? 0,
    (self: PyException, value) => {
      if (value === undefined) throw typeError("can't delete numeric/char attribute");
      if (intValue(value) === undefined) throw typeError("an integer is required");
      (self.fields ??= {})[name] = toSize(value);
    },
  );
}

function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, "0");
}

function describeCharacter(point: number): string {
  return `'\\${point < 0x100 ? `x${hex(point, 2)}` : point < 0x10000 ? `u${hex(point, 4)}` : `U${hex(point, 8)}`}'`;
}

function describe(action: Action, unitsOf: (object: Value) => ArrayLike<number> | undefined): Member {
  return method("", (self: PyException) => {
    if (self.fields?.object === undefined) return "";
    const reason = str(fieldOf(self, "reason"));
    const codec = action === "translate" ? "" : `'${str(fieldOf(self, "encoding"))}' codec `;
    const { object, start = 0, end = 0 } = self.fields as { object?: Value; start?: number; end?: number };
    if (object === undefined) throw typeError("UnicodeError 'object' attribute is not set");
    const units = unitsOf(object);
    const decoding = action === "decode";
    if (units === undefined)
      throw typeError(`UnicodeError 'object' attribute must be a ${decoding ? "bytes" : "string"}`);
    const unit = decoding ? "byte" : "character";
    const what =
      start >= 0 && start < units.length && end === start + 1
        ? `${unit} ${decoding ? `0x${hex(units[start], 2)}` : describeCharacter(units[start])} in position ${start}`
        : `${unit}s in position ${start}-${end - 1}`;
    return `${codec}can't ${action} ${what}: ${reason}`;
  });
}

function codePoints(object: Value): number[] | undefined {
  const text = strValue(object);
  return text === undefined ? undefined : Array.from(text, (character) => character.codePointAt(0)!);
}

const fields = (): Members =>
  linked({
    encoding: field("encoding"),
    object: field("object"),
    start: position("start"),
    end: position("end"),
    reason: field("reason"),
  });

export const encodeErrorMembers = (): Members[] => [
  { __init__: init("encode"), __str__: describe("encode", codePoints) },
  fields(),
];

export const translateErrorMembers = (): Members[] => [
  { __init__: init("translate"), __str__: describe("translate", codePoints) },
  fields(),
];

export const decodeErrorMembers = (): Members[] => [
  {
    __init__: init("decode", (value) => (value instanceof PyBytes ? value : bytesOf(requireBuffer(value).slice()))),
    __str__: describe("decode", bufferOf),
  },
  fields(),
];
