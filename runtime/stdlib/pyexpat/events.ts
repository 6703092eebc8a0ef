// Telling the program's handlers what has been read.
import { call, callWith, NO_KEYWORDS, type Value } from "../../core/index.ts";
import { withPlainNewlines } from "./cursor.ts";

export const HANDLER_NAMES = [
  "StartElementHandler",
  "EndElementHandler",
  "ProcessingInstructionHandler",
  "CharacterDataHandler",
  "UnparsedEntityDeclHandler",
  "NotationDeclHandler",
  "StartNamespaceDeclHandler",
  "EndNamespaceDeclHandler",
  "CommentHandler",
  "StartCdataSectionHandler",
  "EndCdataSectionHandler",
  "DefaultHandler",
  "DefaultHandlerExpand",
  "NotStandaloneHandler",
  "ExternalEntityRefHandler",
  "StartDoctypeDeclHandler",
  "EndDoctypeDeclHandler",
  "EntityDeclHandler",
  "XmlDeclHandler",
  "ElementDeclHandler",
  "AttlistDeclHandler",
  "SkippedEntityHandler",
] as const;

export type HandlerName = (typeof HANDLER_NAMES)[number];

export class Events {
  handlers: Partial<Record<HandlerName, Value>> = {};
  /** Whichever default handler was set last. */
  fallback: Value | undefined;
  /** `DefaultHandler` wants to see references, and not what they stand for. */
  expandsEntities = true;
  buffersText = false;
  bufferSize = 8192;
  buffered = "";

  setHandler(name: HandlerName, handler: Value | undefined): void {
    if (name === "CharacterDataHandler") this.flush();
    this.handlers[name] = handler;
    if (!name.startsWith("Default")) return;
    this.fallback = handler;
    this.expandsEntities = name === "DefaultHandlerExpand";
  }

  /** Gives `undefined` if there is no such handler. */
  emit(name: HandlerName, ...args: Value[]): Value | undefined {
    const handler = this.handlers[name];
    if (handler === undefined) return undefined;
    this.flush();
    return callWith(handler, args, NO_KEYWORDS);
  }

  /** Markup that no other handler took. */
  unhandled(markup: string): void {
    if (this.fallback === undefined) return;
    this.flush();
    call(this.fallback, markup);
  }

  emitOrPass(markup: string, name: HandlerName, ...args: Value[]): void {
    if (this.emit(name, ...args) === undefined) this.unhandled(markup);
  }

  /** Character data as it stands in the document. Each line and each line's end is an event. */
  lines(markup: string): void {
    if (
      this.buffersText &&
      this.handlers.CharacterDataHandler &&
      this.buffered.length + markup.length <= this.bufferSize
    )
      this.buffered += withPlainNewlines(markup);
    else for (const part of markup.match(/\r\n?|\n|[^\r\n]+/g) ?? []) this.characters(withPlainNewlines(part), part);
  }

  characters(text: string, markup: string): void {
    if (this.handlers.CharacterDataHandler === undefined) return this.unhandled(markup);
    if (this.buffered.length + text.length > this.bufferSize) this.flush();
    this.buffered += text;
    if (!this.buffersText || text.length > this.bufferSize) this.flush();
  }

  flush(): void {
    const text = this.buffered;
    if (text === "") return;
    this.buffered = "";
    this.emit("CharacterDataHandler", text);
  }
}
