// The declarations of entities, notations, elements and attributes. Each reader tells whether a handler took it.
import { tuple, type Value } from "../../core/index.ts";
import { referredCharacter, withPlainNewlines } from "./cursor.ts";
import type { Declaration } from "./declaration.ts";
import { type AttributeRule, withSingleSpaces } from "./definitions.ts";
import type { Document } from "./document.ts";
import { Fault } from "./faults.ts";

/** Numbered from 1. */
export const CONTENT_TYPES = ["EMPTY", "ANY", "MIXED", "NAME", "CHOICE", "SEQ"];
const WORD = /[^"'#(),|%[>].*/;

function entityText({ definitions, kind }: Document, declaration: Declaration): string {
  const start = declaration.at + 1;
  const replace = (found: string, sign: string, name: string | undefined, offset: number): string => {
    if (name === undefined) throw new Fault("INVALID_TOKEN", start + offset + 1);
    if (sign === "&") return name[0] === "#" ? referredCharacter(name, start + offset) : found;
    if (kind === "document") throw new Fault("PARAM_ENTITY_REF", start + offset);
    return definitions.parameters.get(name)?.text ?? "";
  };
  return withPlainNewlines(declaration.literal()).replaceAll(/([&%])(?:([^\s;&%<]+);)?/g, replace);
}

function readEntity(document: Document, declaration: Declaration): boolean {
  const { definitions, events, settings } = document;
  const isParameter = declaration.accept(/%/) !== undefined;
  const name = declaration.name();
  const text = declaration.hasLiteral() ? entityText(document, declaration) : null;
  const { systemId = null, publicId = null } = text === null ? declaration.externalId() : {};
  const notation = text === null && !isParameter && declaration.accept(/NDATA/) ? declaration.name() : null;
  declaration.expect(/>/);
  const table = isParameter ? definitions.parameters : definitions.entities;
  if (definitions.isDoubtful || table.has(name)) return false;
  const { base } = settings;
  table.set(name, { text, base, systemId, publicId, notation });
  if (notation && events.emit("UnparsedEntityDeclHandler", name, base, systemId, publicId, notation) !== undefined)
    return true;
  return (
    events.emit("EntityDeclHandler", name, Number(isParameter), text, base, systemId, publicId, notation) !== undefined
  );
}

function readNotation({ events, settings }: Document, declaration: Declaration): boolean {
  const name = declaration.name();
  const { systemId, publicId } = declaration.externalId(false);
  declaration.expect(/>/);
  return events.emit("NotationDeclHandler", name, settings.base, systemId, publicId) !== undefined;
}

function model(type: string, token: string, name: string | null, children: Value[]): Value {
  return tuple([CONTENT_TYPES.indexOf(type) + 1, "?*+".indexOf(token.at(-1)!) + 1, name, tuple(children)]);
}

function readParticle(declaration: Declaration): Value {
  if (declaration.accept(/\(/) === undefined) {
    const word = declaration.expect(WORD);
    return model("NAME", word, word.replace(/[?*+]$/, ""), []);
  }
  const isMixed = declaration.accept(/#PCDATA/) !== undefined;
  const children = isMixed ? [] : [readParticle(declaration)];
  const separator = declaration.accept(isMixed ? /\|/ : /[|,]/);
  for (let more = separator; more; more = declaration.accept(separator === "," ? /,/ : /\|/))
    children.push(readParticle(declaration));
  const end = declaration.expect(!isMixed ? /\)[?*+]?/ : separator ? /\)\*/ : /\)\*?/);
  return model(isMixed ? "MIXED" : separator === "|" ? "CHOICE" : "SEQ", end, null, children);
}

function readElement({ events }: Document, declaration: Declaration): boolean {
  const name = declaration.name();
  const simple = declaration.accept(/EMPTY|ANY/);
  const content = simple ? model(simple, simple, null, []) : readParticle(declaration);
  declaration.expect(/>/);
  return events.emit("ElementDeclHandler", name, content) !== undefined;
}

function readAttributeType(declaration: Declaration): string {
  const simple = declaration.accept(/CDATA|ID(REFS?)?|ENTITY|ENTITIES|NMTOKENS?/);
  if (simple) return simple;
  const prefix = declaration.accept(/NOTATION/) ?? "";
  declaration.expect(/\(/);
  const choices = [declaration.expect(WORD)];
  while (declaration.accept(/\|/)) choices.push(declaration.expect(WORD));
  declaration.expect(/\)/);
  return `${prefix}(${choices.join("|")})`;
}

function readAttributeList({ definitions, events }: Document, declaration: Declaration): boolean {
  const element = declaration.name();
  const rules = definitions.attributes.get(element) ?? new Map<string, AttributeRule>();
  while (declaration.accept(/>/) === undefined) {
    const [name, type] = [declaration.name(), readAttributeType(declaration)];
    const need = declaration.accept(/#(REQUIRED|IMPLIED|FIXED)/);
    const { at } = declaration;
    const value = need && need !== "#FIXED" ? null : definitions.attributeValue(declaration.literal(), at + 1, at);
    const fallback = value === null || type === "CDATA" ? value : withSingleSpaces(value);
    if (definitions.isDoubtful) continue;
    if (!rules.has(name)) definitions.attributes.set(element, rules.set(name, { isText: type === "CDATA", fallback }));
    events.emit("AttlistDeclHandler", element, name, type, fallback, Number(need !== undefined && need !== "#IMPLIED"));
  }
  return !definitions.isDoubtful && events.handlers.AttlistDeclHandler !== undefined;
}

export function readMarkupDeclaration(document: Document, declaration: Declaration): void {
  const readers = { ENTITY: readEntity, NOTATION: readNotation, ELEMENT: readElement, ATTLIST: readAttributeList };
  if (!Object.hasOwn(readers, declaration.keyword)) throw new Fault("SYNTAX", declaration.start);
  if (!readers[declaration.keyword as keyof typeof readers](document, declaration)) declaration.passOn(document.events);
}
