// `unicodedata`, and its view of Unicode 3.2, on which IDNA is defined.
import {
  builtinType,
  callMethod,
  computed,
  float,
  func,
  type Implementation,
  keyError,
  linked,
  type Member,
  type Members,
  method,
  nativeModule,
  type PyType,
  strValue,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { importModule } from "../../modules/index.ts";
import { badArgument, stringArgument } from "../../types/str/arguments.ts";
import { codePointLength, soleCodePoint } from "../../types/str/code-points.ts";
import {
  BIDIRECTIONAL,
  CATEGORY,
  COMBINING,
  DECIMAL,
  DECOMPOSITION,
  DIGIT,
  EAST_ASIAN_WIDTH,
  MIRRORED,
  NUMERIC,
  OLD_BIDIRECTIONAL,
  OLD_CATEGORY,
  OLD_COMBINING,
  OLD_DECIMAL,
  OLD_DECOMPOSITION,
  OLD_DIGIT,
  OLD_EAST_ASIAN_WIDTH,
  OLD_MIRRORED,
  OLD_NUMERIC,
} from "./tables.ts";

type Property = (point: number) => string;

function property(table: string): Property {
  const ends: number[] = [];
  const values: string[] = [];
  return (point) => {
    if (ends.length === 0) {
      for (const run of table.split(",")) {
        ends.push((ends.at(-1) ?? 0) + parseInt(run, 36));
        values.push(run.slice(run.indexOf(":") + 1));
      }
    }
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle] > point) high = middle;
      else low = middle + 1;
    }
    return values[low];
  };
}

let oldCategory: Property | undefined;

function isNewerThanOld(point: number): boolean {
  return (oldCategory ??= property(OLD_CATEGORY))(point) === "Cn";
}

/** @param unassigned The value for a character that Unicode 3.2 does not have. */
function oldProperty(table: string, changes: string, unassigned?: string): Property {
  const [current, changed] = [property(table), property(changes)];
  return (point) => {
    if (unassigned !== undefined && isNewerThanOld(point)) return unassigned;
    return changed(point) === "=" ? current(point) : changed(point);
  };
}

function pointArgument(value: Value, what: string): number {
  const text = strValue(value);
  if (text === undefined) throw badArgument(what, "a unicode character", value);
  const point = soleCodePoint(text);
  if (point !== undefined) return point;
  throw typeError(
    `${what.replace("() ", "(): ")} must be a unicode character, not a string of length ${codePointLength(text)}`,
  );
}

/** Declares a function of the module, or a method of `ucd_3_2_0`. */
type Declare = (signature: string, implementation: Implementation) => Member;

function asMethod(signature: string, implementation: Implementation): Member {
  return method(signature, (_: Value, ...args: never[]) => implementation(...args));
}

function total(declare: Declare, name: string, read: Property, convert: (text: string) => Value = String): Member {
  const what = `${name}() argument`;
  return declare("chr, /", (chr: Value) => convert(read(pointArgument(chr, what))));
}

function partial(
  declare: Declare,
  name: string,
  read: Property,
  complaint: string,
  convert: (text: string) => Value,
): Member {
  return declare("chr, default?, /", (chr: Value, fallback?: Value) => {
    const text = read(pointArgument(chr, `${name}() argument 1`));
    if (text === "" && fallback === undefined) throw valueError(complaint);
    return text === "" ? fallback : convert(text);
  });
}

function toFloat(text: string): Value {
  return float(Number(text));
}

function readName(point: number): string {
  return (callMethod(importModule("_unicode_names"), "name_of", String.fromCodePoint(point)) as string | null) ?? "";
}

function lookUpName(value: Value): Value {
  const name = stringArgument(value, "lookup() argument");
  if (name.length > 256) throw keyError("name too long");
  const character = callMethod(importModule("_unicode_names"), "character_named", name);
  if (character === null) throw keyError(`undefined character name '${name}'`);
  return character;
}

function normalizeNow(text: string, form: string): string {
  return text.normalize(form);
}

/** Five ideographs had their decompositions corrected after Unicode 3.2. */
const CORRECTED = ["\u{2f868}\u{2136a}", "\u{2f874}\u5f33", "\u{2f91f}\u43ab", "\u{2f95f}\u7aae", "\u{2f9bf}\u4d57"];

function normalizeOld(text: string, form: string): string {
  let result = "";
  let run = "";
  for (const character of text) {
    if (isNewerThanOld(character.codePointAt(0)!)) [result, run] = [result + run.normalize(form) + character, ""];
    else run += CORRECTED.find((pair) => character.length === 2 && pair.startsWith(character))?.slice(2) ?? character;
  }
  return result + run.normalize(form);
}

function normalizer(declare: Declare, name: string, normalize: typeof normalizeNow): Member {
  return declare("form, unistr, /", (formArgument: Value, unistr: Value) => {
    const form = stringArgument(formArgument, `${name}() argument 1`);
    const text = stringArgument(unistr, `${name}() argument 2`);
    if (text !== "" && !/^NFK?[CD]$/.test(form)) throw valueError("invalid normalization form");
    const normal = text && normalize(text, form);
    return name === "is_normalized" ? normal === text : normal;
  });
}

class OldDatabase extends PyObject {
  get cls(): PyType {
    return databaseType;
  }
}

const oldMembers = (): Members =>
  linked({
    unidata_version: "3.2.0",
    category: total(asMethod, "category", oldProperty(CATEGORY, OLD_CATEGORY)),
    bidirectional: total(asMethod, "bidirectional", oldProperty(BIDIRECTIONAL, OLD_BIDIRECTIONAL, "")),
    combining: total(asMethod, "combining", oldProperty(COMBINING, OLD_COMBINING, "0"), Number),
    east_asian_width: total(asMethod, "east_asian_width", oldProperty(EAST_ASIAN_WIDTH, OLD_EAST_ASIAN_WIDTH, "N")),
    mirrored: total(asMethod, "mirrored", oldProperty(MIRRORED, OLD_MIRRORED, "0"), Number),
    decomposition: total(asMethod, "decomposition", oldProperty(DECOMPOSITION, OLD_DECOMPOSITION, "")),
    decimal: partial(asMethod, "decimal", oldProperty(DECIMAL, OLD_DECIMAL, ""), "not a decimal", Number),
    digit: partial(asMethod, "digit", oldProperty(DIGIT, OLD_DIGIT), "not a digit", Number),
    numeric: partial(asMethod, "numeric", oldProperty(NUMERIC, OLD_NUMERIC, ""), "not a numeric character", toFloat),
    name: partial(asMethod, "name", (point) => (isNewerThanOld(point) ? "" : readName(point)), "no such name", String),
    lookup: asMethod("name, /", lookUpName),
    normalize: normalizer(asMethod, "normalize", normalizeOld),
    is_normalized: normalizer(asMethod, "is_normalized", normalizeOld),
  });

const databaseType: PyType = builtinType(
  "unicodedata.UCD",
  () => ({ members: oldMembers(), final: true }),
  OldDatabase,
);

export default nativeModule("unicodedata", () =>
  linked({
    unidata_version: "16.0.0",
    category: total(func, "category", property(CATEGORY)),
    bidirectional: total(func, "bidirectional", property(BIDIRECTIONAL)),
    combining: total(func, "combining", property(COMBINING), Number),
    east_asian_width: total(func, "east_asian_width", property(EAST_ASIAN_WIDTH)),
    mirrored: total(func, "mirrored", property(MIRRORED), Number),
    decomposition: total(func, "decomposition", property(DECOMPOSITION)),
    decimal: partial(func, "decimal", property(DECIMAL), "not a decimal", Number),
    digit: partial(func, "digit", property(DIGIT), "not a digit", Number),
    numeric: partial(func, "numeric", property(NUMERIC), "not a numeric character", toFloat),
    name: partial(func, "name", readName, "no such name", String),
    lookup: func("name, /", lookUpName),
    normalize: normalizer(func, "normalize", normalizeNow),
    is_normalized: normalizer(func, "is_normalized", normalizeNow),
    UCD: databaseType,
    ucd_3_2_0: computed(() => new OldDatabase()),
  }),
);
