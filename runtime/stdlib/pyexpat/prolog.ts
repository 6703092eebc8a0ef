// What stands outside the root element, and the document type around its declarations.
import { notImplementedError, truth } from "../../core/index.ts";
import { fetchExternal, readComment, readInstruction } from "./content.ts";
import { type Cursor, NAME_TOKEN, SPACE } from "./cursor.ts";
import { Declaration } from "./declaration.ts";
import type { Document } from "./document.ts";
import { readStartTag } from "./elements.ts";
import { Fault } from "./faults.ts";
import { readMarkupDeclaration } from "./markup-declarations.ts";

function readsParameters({ settings, definitions }: Document): boolean {
  return settings.parameterParsing === 2 || (settings.parameterParsing === 1 && !definitions.isStandalone);
}

function noteUnread({ events, definitions }: Document, at: number): void {
  if (definitions.isStandalone) return;
  const verdict = events.emit("NotStandaloneHandler");
  if (verdict !== undefined && !truth(verdict)) throw new Fault("NOT_STANDALONE", at);
}

function readExternalSubset(document: Document, at: number): void {
  const { externalId, settings } = document;
  if (externalId === undefined && !settings.usesForeignType) return;
  settings.usesForeignType = false;
  const entity = { text: null, base: settings.base, systemId: null, publicId: null, notation: null, ...externalId };
  document.externalId = undefined;
  if (readsParameters(document) && fetchExternal(document, null, entity, at)) document.definitions.isPartial = true;
}

function endDocumentType(document: Document, at: number): void {
  document.stage = "typed";
  readExternalSubset(document, at);
  document.events.emit("EndDoctypeDeclHandler");
}

function readDocumentType(document: Document, cursor: Cursor, declaration: Declaration): void {
  if (declaration.keyword !== "DOCTYPE" || document.stage !== "prolog") throw new Fault("SYNTAX", declaration.start);
  const name = declaration.name();
  let end = declaration.accept(/[[>]/);
  if (end === undefined) {
    document.externalId = declaration.externalId();
    document.definitions.isPartial = true;
    if (!readsParameters(document)) noteUnread(document, declaration.start);
    end = declaration.expect(/[[>]/);
  }
  const { systemId = null, publicId = null } = document.externalId ?? {};
  document.noteEvent(cursor, cursor.at - 1);
  if (document.events.emit("StartDoctypeDeclHandler", name, systemId, publicId, Number(end === "[")) === undefined)
    declaration.passOn(document.events);
  if (end === "[") document.stage = "subset";
  else endDocumentType(document, cursor.at - 1);
}

function readParameterReference(document: Document, cursor: Cursor): void {
  const { definitions, events } = document;
  const start = cursor.at - 1;
  const name = cursor.name();
  cursor.expect(";");
  definitions.isPartial = true;
  const entity = readsParameters(document) ? definitions.parameters.get(name) : undefined;
  if (entity !== undefined && entity.text !== null) {
    return definitions.within(entity, start, (inner) => {
      while (inner.at < inner.text.length) readOutside(document, inner);
    });
  }
  if (entity !== undefined && fetchExternal(document, null, entity, start)) return;
  definitions.isDoubtful = !definitions.isStandalone;
  if (!readsParameters(document)) noteUnread(document, start);
  else if (entity === undefined) return events.emitOrPass(`%${name};`, "SkippedEntityHandler", name, 1);
  events.unhandled(`%${name};`);
}

function endSubset(document: Document, cursor: Cursor): void {
  const space = cursor.match(SPACE);
  if (!cursor.accept(">")) throw new Fault("SYNTAX", cursor.at);
  const { StartDoctypeDeclHandler, EndDoctypeDeclHandler } = document.events.handlers;
  const passed = [...(StartDoctypeDeclHandler ? [] : ["]", space]), EndDoctypeDeclHandler ? "" : ">"];
  for (const markup of passed.filter(Boolean)) document.events.unhandled(markup);
  endDocumentType(document, cursor.at - 1);
}

/** Text outside the root is out of place if it would be a token of a declaration, and otherwise no token at all. */
function strayText(cursor: Cursor, misplaced: Fault): Fault {
  const first = cursor.peek();
  if (first === '"' || first === "'") return (cursor.at++, cursor.until(first), misplaced);
  if (cursor.match(NAME_TOKEN) === "") return "[](),|>%#".includes(first) ? misplaced : cursor.invalid();
  if (cursor.isFinal && cursor.at === cursor.text.length) return misplaced;
  return /[\s>),[|%+*?]/.test(cursor.peek()) ? misplaced : cursor.invalid();
}

/** Reads one token. */
export function readOutside(document: Document, cursor: Cursor): void {
  const start = cursor.at;
  const isInSubset = document.stage === "subset";
  const misplaced = (): Fault => new Fault(document.isOver ? "JUNK_AFTER_DOC_ELEMENT" : "SYNTAX", start);
  const space = cursor.match(SPACE);
  if (space !== "") return document.events.unhandled(space);
  if (isInSubset && cursor.accept("%")) return readParameterReference(document, cursor);
  if (isInSubset && document.kind === "document" && cursor.accept("]")) return endSubset(document, cursor);
  if (!cursor.accept("<")) throw strayText(cursor, misplaced());
  if (cursor.accept("?")) return readInstruction(document, cursor);
  if (cursor.accept("!")) {
    if (cursor.peek() === "-") return readComment(document, cursor);
    if (cursor.peek() === "[" && document.kind === "subset")
      throw notImplementedError("py2js cannot read a conditional section of a document type");
    if (document.isOver || cursor.peek() === "[") throw misplaced();
    const declaration = new Declaration(cursor, document.kind === "subset");
    return isInSubset ? readMarkupDeclaration(document, declaration) : readDocumentType(document, cursor, declaration);
  }
  if (!/[a-z_:\x80-\ufffd]/i.test(cursor.peek())) throw cursor.invalid();
  if (isInSubset || document.isOver) throw misplaced();
  readExternalSubset(document, start);
  readStartTag(document, cursor);
  document.stage = "root";
}
