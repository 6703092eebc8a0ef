// What stands between tags: text, references, comments and processing instructions.
import { truth } from "../../core/index.ts";
import { type Cursor, Incomplete, PREDEFINED, referredCharacter, SPACE, withPlainNewlines } from "./cursor.ts";
import type { Entity } from "./definitions.ts";
import type { Document } from "./document.ts";
import { readEndTag, readStartTag } from "./elements.ts";
import { Fault } from "./faults.ts";

const TEXT = /[\t\n\r -%'-;=-\ufffd]+/y;
const PSEUDO_ATTRIBUTE = /\s*([a-z]+)\s*=\s*(["'])([\w.-]*)\2(?=\s|$)/dy;

/** The cursor is past `<!`. */
export function readComment({ events }: Document, cursor: Cursor): void {
  cursor.expect("--");
  const text = cursor.until("--");
  cursor.expect(">");
  events.emitOrPass(`<!--${text}-->`, "CommentHandler", withPlainNewlines(text));
}

function readXmlDeclaration(document: Document, data: string, at: number, markup: string): void {
  const isDocument = document.kind === "document";
  const allowed = isDocument ? ["version", "encoding", "standalone"] : ["version", "encoding"];
  const fault = (offset: number): Fault => new Fault(isDocument ? "XML_DECL" : "TEXT_DECL", at + offset);
  const values = new Map<string, string>();
  let end = (PSEUDO_ATTRIBUTE.lastIndex = 0);
  for (let found; (found = PSEUDO_ATTRIBUTE.exec(data)); end = PSEUDO_ATTRIBUTE.lastIndex) {
    const [, name, , value] = found;
    const rank = allowed.indexOf(name);
    if (rank < 0 || (isDocument && values.size === 0 && rank > 0)) throw fault(found.indices![1]![0]);
    if (name === "standalone" ? !/^(yes|no)$/.test(value) : name === "encoding" && !/^[a-z]/i.test(value))
      throw fault(found.indices![3]![0]);
    allowed.splice(0, rank + 1);
    values.set(name, value);
  }
  const junk = data.slice(end).search(/\S/);
  if (junk >= 0 || !values.has(isDocument ? "version" : "encoding")) throw fault(end + Math.max(junk, 0));
  const standalone = ["no", "yes"].indexOf(values.get("standalone") ?? "");
  if (standalone === 1) document.definitions.isStandalone = true;
  const [version = null, encoding = null] = [values.get("version"), values.get("encoding")];
  document.events.emitOrPass(markup, "XmlDeclHandler", version, encoding, standalone);
}

/** The cursor is past `<?`. */
export function readInstruction(document: Document, cursor: Cursor): void {
  const start = cursor.at - 2;
  const target = cursor.name();
  if (target !== "xml" && target.toLowerCase() === "xml") throw cursor.invalid();
  const hasData = cursor.match(SPACE) !== "";
  const dataAt = cursor.at;
  const data = hasData ? cursor.until("?>") : (cursor.expect("?>"), "");
  const markup = cursor.text.slice(start, cursor.at);
  if (target !== "xml")
    document.events.emitOrPass(markup, "ProcessingInstructionHandler", target, withPlainNewlines(data));
  else if (document.hasBegun) throw new Fault(document.isOver ? "JUNK_AFTER_DOC_ELEMENT" : "MISPLACED_XML_PI", start);
  else readXmlDeclaration(document, data, dataAt, markup);
}

function readCdata({ events }: Document, cursor: Cursor): void {
  cursor.expect("[CDATA[");
  if (cursor.isFinal && !cursor.text.includes("]]>", cursor.at))
    throw new Fault("UNCLOSED_CDATA_SECTION", cursor.text.length);
  const text = cursor.until("]]>");
  events.emitOrPass("<![CDATA[", "StartCdataSectionHandler");
  events.lines(text);
  events.emitOrPass("]]>", "EndCdataSectionHandler");
}

/** Asks the program to read an entity that is elsewhere. Gives false if it has no handler for that. */
export function fetchExternal(document: Document, context: string | null, entity: Entity, at: number): boolean {
  const verdict = document.definitions.within(entity, at, () =>
    document.events.emit("ExternalEntityRefHandler", context, entity.base, entity.systemId, entity.publicId),
  );
  if (verdict !== undefined && !truth(verdict)) throw new Fault("EXTERNAL_ENTITY_HANDLING", at);
  return verdict !== undefined;
}

function readReference(document: Document, cursor: Cursor): void {
  const { events, definitions, open } = document;
  const start = cursor.at - 1;
  const name = cursor.reference();
  const markup = `&${name};`;
  const character = name[0] === "#" ? referredCharacter(name, start) : PREDEFINED.get(name);
  if (character !== undefined) return events.characters(character, markup);
  const entity = definitions.entity(name, start);
  if (entity?.text === null) {
    if (!fetchExternal(document, name, entity, start)) events.unhandled(markup);
  } else if (entity === undefined || !events.expandsEntities) {
    events.emitOrPass(markup, "SkippedEntityHandler", name, 0);
  } else {
    const floor = open.length;
    definitions.within(entity, start, (inner) => {
      while (inner.at < inner.text.length) readContent(document, inner, floor);
      if (open.length > floor) throw new Fault("ASYNC_ENTITY", start);
    });
  }
}

function readText({ events }: Document, cursor: Cursor): void {
  const start = cursor.at;
  let text = cursor.match(TEXT);
  if (text === "") throw cursor.invalid();
  const closing = text.indexOf("]]>");
  if (closing >= 0) throw new Fault("INVALID_TOKEN", start + closing + 2);
  if (cursor.at === cursor.text.length && !cursor.isFinal) {
    // What comes next decides what these mean.
    text = text.replace(/(\r|\]\]?)$/, "");
    if (text === "") throw new Incomplete();
    cursor.at = start + text.length;
  }
  events.lines(text);
}

/** Reads one token. @param floor How many elements were open when this entity began. */
export function readContent(document: Document, cursor: Cursor, floor: number): void {
  if (cursor.accept("&")) readReference(document, cursor);
  else if (!cursor.accept("<")) readText(document, cursor);
  else if (cursor.accept("/")) readEndTag(document, cursor, floor);
  else if (cursor.accept("?")) readInstruction(document, cursor);
  else if (!cursor.accept("!")) readStartTag(document, cursor);
  else if (cursor.peek() === "[") readCdata(document, cursor);
  else readComment(document, cursor);
}
