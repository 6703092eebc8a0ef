// Start tags and end tags, with their attributes and namespaces.
import type { Value } from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { type Cursor, SPACE } from "./cursor.ts";
import { withSingleSpaces } from "./definitions.ts";
import type { Document } from "./document.ts";
import { Fault } from "./faults.ts";

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
const IN_DOUBLE_QUOTES = /[\t\n\r !#-%'-;=-\ufffd]+/y;
const IN_SINGLE_QUOTES = /[\t\n\r -%(-;=-\ufffd]+/y;

/** From prefixes to namespaces. The default one is under the empty prefix. */
export type Namespaces = ReadonlyMap<string, string>;

export interface OpenElement {
  readonly written: string;
  readonly name: string;
  readonly outer: Namespaces;
  readonly declared: string[];
}

type WrittenAttribute = [name: string, at: number, value: string, valueAt: number];

function readName(document: Document, cursor: Cursor): string {
  const start = cursor.at;
  const name = cursor.name();
  if (document.settings.separator === undefined || !name.includes(":")) return name;
  const valid = /^[^:]+:(?:[^:\d.-][^:]*)?|^/.exec(name)![0];
  if (valid !== name || name.endsWith(":")) throw new Fault("INVALID_TOKEN", start + valid.length);
  return name;
}

function readAttribute(document: Document, cursor: Cursor): WrittenAttribute {
  const start = cursor.at;
  const name = readName(document, cursor);
  cursor.match(SPACE);
  cursor.expect("=");
  cursor.match(SPACE);
  const quote = cursor.peek();
  if (quote !== '"' && quote !== "'") throw cursor.invalid();
  const valueAt = ++cursor.at;
  const plain = quote === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
  for (cursor.match(plain); cursor.accept("&"); cursor.match(plain)) cursor.reference();
  cursor.expect(quote);
  return [name, start, cursor.text.slice(valueAt, cursor.at - 1), valueAt];
}

function declare(document: Document, prefix: string, uri: string, at: number): void {
  const { separator } = document.settings;
  if (prefix !== "" && uri === "") throw new Fault("UNDECLARING_PREFIX", at);
  if (prefix === "xmlns") throw new Fault("RESERVED_PREFIX_XMLNS", at);
  if (prefix === "xml" && uri !== XML_NAMESPACE) throw new Fault("RESERVED_PREFIX_XML", at);
  if (uri === XMLNS_NAMESPACE || (prefix !== "xml" && uri === XML_NAMESPACE))
    throw new Fault("RESERVED_NAMESPACE_URI", at);
  if (separator && uri.includes(separator) && !/[\w\-.~%!$&'()*+,;=:/?#[\]@]/.test(separator))
    throw new Fault("SYNTAX", at);
  document.namespaces = new Map(document.namespaces).set(prefix, uri);
  document.events.emit("StartNamespaceDeclHandler", prefix || null, uri || null);
}

function expand({ settings, namespaces }: Document, name: string, isElement: boolean, at: number): string {
  const colon = name.indexOf(":");
  if (settings.separator === undefined || (colon < 0 && !isElement)) return name;
  const prefix = colon < 0 ? "" : name.slice(0, colon);
  const uri = namespaces.get(prefix);
  if (!uri && colon >= 0) throw new Fault("UNBOUND_PREFIX", at);
  if (!uri) return name;
  const expanded = uri + settings.separator + name.slice(colon + 1);
  return settings.showsPrefixes && colon >= 0 ? expanded + settings.separator + prefix : expanded;
}

function attributeValues(
  document: Document,
  element: string,
  written: WrittenAttribute[],
  at: number,
): Map<string, string> {
  const rules = document.definitions.attributes.get(element);
  const values = new Map<string, string>();
  for (const [name, nameAt, raw, valueAt] of written) {
    if (values.has(name)) throw new Fault("DUPLICATE_ATTRIBUTE", nameAt);
    const value = document.definitions.attributeValue(raw, valueAt, at);
    values.set(name, rules?.get(name)?.isText === false ? withSingleSpaces(value) : value);
  }
  for (const [name, { fallback }] of rules ?? []) {
    const isWanted = !document.settings.omitsDefaults || isDeclaration(document, name);
    if (fallback !== null && isWanted && !values.has(name)) values.set(name, fallback);
  }
  return values;
}

function isDeclaration({ settings }: Document, name: string): boolean {
  return settings.separator !== undefined && (name === "xmlns" || name.startsWith("xmlns:"));
}

/** The cursor is past the opening bracket. */
export function readStartTag(document: Document, cursor: Cursor): void {
  const start = cursor.at - 1;
  const written = readName(document, cursor);
  const found: WrittenAttribute[] = [];
  while (cursor.match(SPACE) !== "" && !"/>".includes(cursor.peek())) found.push(readAttribute(document, cursor));
  const isEmpty = cursor.accept("/");
  cursor.expect(">");

  const values = attributeValues(document, written, found, start);
  const outer = document.namespaces;
  const declared: string[] = [];
  for (const [name, uri] of values) {
    if (!isDeclaration(document, name)) continue;
    declared.unshift(name.slice("xmlns:".length));
    declare(document, declared[0], uri, start);
    values.delete(name);
  }
  const attributes = new PyDict();
  for (const [name, value] of values) attributes.set(expand(document, name, false, start), value);
  if (attributes.size < values.size) throw new Fault("DUPLICATE_ATTRIBUTE", start);
  const name = expand(document, written, true, start);
  document.open.push({ written, name, outer, declared });

  const { events, settings } = document;
  const given: Value = settings.ordersAttributes ? [...attributes.entries()].flatMap((pair) => pair) : attributes;
  const isHandled = events.emit("StartElementHandler", name, given) !== undefined;
  if (!isHandled && !(isEmpty && events.handlers.EndElementHandler))
    events.unhandled(cursor.text.slice(start, cursor.at));
  if (!isEmpty) return;
  if (isHandled) document.noteEvent(cursor, cursor.at);
  events.emit("EndElementHandler", name);
  close(document);
}

function close(document: Document): void {
  const { outer, declared } = document.open.pop()!;
  document.namespaces = outer;
  for (const prefix of declared) document.events.emit("EndNamespaceDeclHandler", prefix || null);
}

/** The cursor is past the slash. @param floor How many elements were open when this entity began. */
export function readEndTag(document: Document, cursor: Cursor, floor: number): void {
  const start = cursor.at - 2;
  const written = cursor.name();
  cursor.match(SPACE);
  cursor.expect(">");
  if (document.open.length === floor) throw new Fault("ASYNC_ENTITY", start);
  const element = document.open.at(-1)!;
  if (element.written !== written) throw new Fault("TAG_MISMATCH", start + 2);
  document.events.emitOrPass(cursor.text.slice(start, cursor.at), "EndElementHandler", element.name);
  close(document);
}
