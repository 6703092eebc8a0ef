// `str.format` and `str.format_map`.
import {
  getattr,
  getitem,
  indexError,
  keyError,
  type Keywords,
  textObject,
  type Value,
  valueError,
} from "../core/index.ts";
import { flat } from "../types/str/flat.ts";
import { ascii } from "../types/str/repr.ts";
import { parseAccessor, parsePiece, splitFieldName } from "./field-parser.ts";
import { format } from "./index.ts";
import { showCode } from "./spec.ts";

interface Step {
  readonly literal: string;
  /** `undefined` where no field follows the text, and "" for automatic numbering. */
  readonly argument: string | number | undefined;
  readonly accessors: string;
  readonly conversion: string;
  readonly spec: string;
  readonly nested: boolean;
  readonly end: number;
}

interface Arguments {
  /** `format_map` has none, and takes `mapping` in place of keywords. */
  readonly positional: readonly Value[] | undefined;
  readonly keywords: Keywords | undefined;
  readonly mapping: Value;
  /** The next automatic number, or -1 once a field is numbered by hand. */
  next: number;
}

/** Each template is parsed as far as it has been used, so that errors come in CPython's order. */
const templates = new Map<string, Step[]>();

function parseStep(template: string, start: number): Step {
  const { literal, field, end } = parsePiece(template, start);
  const [argument, accessors] = field === undefined ? [undefined, ""] : splitFieldName(field.name);
  const spec = field?.spec ?? "";
  return { literal, argument, accessors, conversion: field?.conversion ?? "", spec, nested: spec.includes("{"), end };
}

function positionOf(argument: number | "", args: Arguments): number {
  if (argument === "") {
    if (args.next < 0) throw valueError("cannot switch from manual field specification to automatic field numbering");
    return args.next++;
  }
  if (args.next > 0) throw valueError("cannot switch from automatic field numbering to manual field specification");
  args.next = -1;
  return argument;
}

function argumentValue(argument: string | number, args: Arguments): Value {
  if (typeof argument === "string" && argument !== "") {
    const value = args.keywords === undefined ? getitem(args.mapping, argument) : args.keywords.get(argument);
    if (value === undefined) throw keyError(argument);
    return value;
  }
  const position = positionOf(argument as number | "", args);
  if (args.positional === undefined) throw valueError("Format string contains positional fields");
  if (position >= args.positional.length) {
    throw indexError(`Replacement index ${position} out of range for positional args tuple`);
  }
  return args.positional[position];
}

/** Applies `!r`, `!s` or `!a`. */
export function convert(value: Value, conversion: string): Value {
  if (conversion === "r" || conversion === "s") return textObject(value, conversion === "r" ? "__repr__" : "__str__");
  if (conversion === "a") return ascii(value);
  throw valueError(`Unknown conversion specifier ${showCode(conversion)}`);
}

function fieldValue(step: Step, args: Arguments): Value {
  let value = argumentValue(step.argument!, args);
  for (let { accessors } = step; accessors !== "";) {
    const [isAttribute, key, rest] = parseAccessor(accessors);
    value = isAttribute ? getattr(value, key as string) : getitem(value, key);
    accessors = rest;
  }
  return step.conversion === "" ? value : convert(value, step.conversion);
}

function render(template: string, args: Arguments, depth: number): string {
  if (depth > 1) throw valueError("Max string recursion exceeded");
  let steps = templates.get(template);
  if (steps === undefined) {
    steps = [];
    if (templates.size >= 500) templates.clear();
    if (template.length < 10_000) templates.set(template, steps);
  }
  let result = "";
  for (let count = 0, start = 0; start < template.length; count++) {
    if (count === steps.length) steps.push(parseStep(template, start));
    const step = steps[count];
    result += step.literal;
    start = step.end;
    if (step.argument === undefined) continue;
    result += format(fieldValue(step, args), step.nested ? render(step.spec, args, depth + 1) : step.spec);
  }
  return flat(result);
}

export function formatFields(template: string, positional: readonly Value[], keywords: Keywords): string {
  return render(template, { positional, keywords, mapping: null, next: 0 }, 0);
}

export function formatMapping(template: string, mapping: Value): string {
  return render(template, { positional: undefined, keywords: undefined, mapping, next: 0 }, 0);
}
