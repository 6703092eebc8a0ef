// Replacement templates, such as `\1` and `\g<name>`.
import { indexError, type Value } from "../../core/index.ts";
import { stringRepr } from "../../types/str/repr.ts";
import type { Engine, Found } from "./engine.ts";
import { controlCharacter, octalValue } from "./parse-characters.ts";
import { Reader } from "./reader.ts";

/** Literal text, and the numbers of groups. */
export type Template = (string | number)[];

function checkedGroup(reader: Reader, engine: Engine, digits: string, offset: number): number {
  if (Number(digits) > engine.groups) throw reader.error(`invalid group reference ${BigInt(digits)}`, offset);
  return Number(digits);
}

function namedGroup(reader: Reader, engine: Engine): number {
  if (!reader.accept("<")) throw reader.error("missing <");
  const start = reader.offset;
  const name = reader.nameUpTo(">", "group name");
  if (/^\d+$/.test(name)) return checkedGroup(reader, engine, name, start);
  reader.checkGroupName(name, start);
  const group = engine.syntax.names.get(name);
  if (group === undefined) throw indexError(`unknown group name ${stringRepr(name)}`);
  return group;
}

function parseEscape(reader: Reader, engine: Engine): string | number {
  const start = reader.offset;
  if (reader.take(/\\(?:0[0-7]{0,2}|[0-7]{3})/y)) return String.fromCharCode(octalValue(reader, start));
  const token = reader.next();
  const letter = token.slice(1);
  if (letter === "g") return namedGroup(reader, engine);
  if (/\d/.test(letter)) return checkedGroup(reader, engine, letter + reader.take(/\d?/y), start + 1);
  const control = controlCharacter(letter);
  if (control !== undefined) return String.fromCharCode(control);
  if (/[a-z]/i.test(letter)) throw reader.error(`bad escape ${token}`, start);
  return letter === "\\" ? letter : token;
}

export function parseTemplate(source: Value, engine: Engine): Template {
  const reader = new Reader(source);
  const template: Template = [];
  while (reader.peek() !== "") template.push(reader.take(/[^\\]*/y) || parseEscape(reader, engine));
  return template;
}

export function expandTemplate(template: Template, found: Found): string {
  let text = "";
  for (const part of template) text += typeof part === "string" ? part : (found[part] ?? "");
  return text;
}

/** The template in the notation of JavaScript's `replace`, which can name 99 groups. */
export function hostTemplate(template: Template): string | undefined {
  if (template.some((part) => typeof part === "number" && part > 99)) return undefined;
  const notation = (part: string | number): string =>
    typeof part === "string" ? part.replaceAll("$", "$$$$") : part === 0 ? "$&" : `$${part < 10 ? "0" : ""}${part}`;
  return template.map(notation).join("");
}
