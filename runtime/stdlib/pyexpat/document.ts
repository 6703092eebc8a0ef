// The state of one parse, which takes its input in pieces.
import { readContent } from "./content.ts";
import { type Cursor, Incomplete } from "./cursor.ts";
import { Definitions, type Entity } from "./definitions.ts";
import { type Namespaces, type OpenElement, XML_NAMESPACE } from "./elements.ts";
import { Events } from "./events.ts";
import { Fault } from "./faults.ts";
import { readOutside } from "./prolog.ts";
import { Source } from "./source.ts";

export class Settings {
  /** Between a namespace and a name. Without one, namespaces are not processed. */
  separator: string | undefined;
  showsPrefixes = false;
  ordersAttributes = false;
  omitsDefaults = false;
  usesForeignType = false;
  defersReparsing = true;
  /** Never, unless the document is standalone, or always. */
  parameterParsing = 0;
  base: string | null = null;
}

export class Document {
  readonly source: Source;
  readonly events = new Events();
  readonly settings = new Settings();
  readonly open: OpenElement[] = [];
  definitions = new Definitions();
  namespaces: Namespaces = new Map([["xml", XML_NAMESPACE]]);
  /** The others are external entities. */
  kind: "document" | "content" | "subset" = "document";
  stage: "prolog" | "subset" | "typed" | "root" = "prolog";
  externalId: Pick<Entity, "systemId" | "publicId"> | undefined;
  hasBegun = false;
  /** Where the current event or the fault is, in the source's text. */
  eventAt = 0;
  #retryAt = 0;

  constructor(encoding: string | undefined) {
    this.source = new Source(encoding);
  }

  get isOver(): boolean {
    return this.kind === "document" && this.stage === "root" && this.open.length === 0;
  }

  /** For an external entity of this one. */
  child(kind: "content" | "subset", encoding: string | undefined): Document {
    const child = new Document(encoding);
    Object.assign(child.events, this.events, { handlers: { ...this.events.handlers }, buffered: "" });
    Object.assign(child.settings, this.settings);
    const { definitions, namespaces } = this;
    return Object.assign(child, { definitions, namespaces, kind, stage: kind === "subset" ? kind : "root" });
  }

  noteEvent(cursor: Cursor, at: number): void {
    if (cursor === this.source) this.eventAt = at;
  }

  /** Throws a Fault. */
  feed(data: Uint8Array | string, isFinal: boolean): void {
    const { source } = this;
    this.definitions.directSize += data.length;
    this.eventAt = 0;
    source.add(data, isFinal);
    if (!isFinal && this.settings.defersReparsing && source.text.length < this.#retryAt) return;
    const isWhole = this.#readTokens();
    // A token that is still open is tried again only when it has doubled, or a long one would take quadratic time.
    this.#retryAt = source.at === 0 ? 2 * source.text.length : 0;
    this.eventAt = source.at;
    if (!isFinal) return;
    if (source.pending[0] >= 0xc0) throw new Fault("PARTIAL_CHAR", source.at);
    if (!isWhole || source.pending.length > 0) throw new Fault("UNCLOSED_TOKEN", source.at);
    if (this.kind === "document" && !this.isOver) throw new Fault("NO_ELEMENTS", source.at);
    if (this.open.length > 0) throw new Fault("ASYNC_ENTITY", source.at);
  }

  /** Tells whether the text ended between tokens. */
  #readTokens(): boolean {
    const { source } = this;
    let start = source.at;
    try {
      for (; start < source.text.length; start = source.at) {
        this.eventAt = start;
        if (this.open.length > 0 || this.kind === "content") readContent(this, source, 0);
        else readOutside(this, source);
        this.hasBegun = true;
      }
      return true;
    } catch (error) {
      if (!(error instanceof Incomplete)) throw error;
      source.at = start;
      return false;
    }
  }
}
