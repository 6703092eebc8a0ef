// One declaration of a document type, as tokens.
import { notImplementedError } from "../../core/index.ts";
import { type Cursor, NAME, NAME_TOKEN, SPACE } from "./cursor.ts";
import type { Events } from "./events.ts";
import { Fault } from "./faults.ts";

interface Token {
  readonly text: string;
  readonly at: number;
}

function readToken(cursor: Cursor, isExternal: boolean): void {
  const start = cursor.at;
  const first = cursor.peek();
  if (cursor.match(SPACE) !== "") return;
  if (first === '"' || first === "'") return (cursor.expect(first), void cursor.until(first));
  if (cursor.accept("%")) {
    if (cursor.match(NAME) === "") return;
    cursor.expect(";");
    if (!isExternal) throw new Fault("PARAM_ENTITY_REF", start);
    throw notImplementedError("py2js cannot read a parameter entity inside a declaration");
  }
  if ("(|,[>".includes(first)) return cursor.expect(first);
  if (cursor.accept("#")) return void cursor.name();
  if (!cursor.accept(")") && cursor.match(NAME_TOKEN) === "") throw cursor.invalid();
  if ("?*+".includes(cursor.peek())) cursor.at++;
}

export class Declaration {
  readonly keyword: string;
  readonly start: number;
  readonly #all: Token[];
  /** Those that are yet to be taken, last first, without spaces. */
  readonly #left: Token[];

  /** The cursor is past `<!`. It reads up to the closing bracket, or the `[` of an internal subset. */
  constructor(cursor: Cursor, isExternal: boolean) {
    this.start = cursor.at - 2;
    this.keyword = cursor.match(/[a-z]+/iy);
    if (this.keyword === "" || !/\s/.test(cursor.peek())) throw cursor.invalid();
    this.#all = [{ text: `<!${this.keyword}`, at: this.start }];
    while (!/^[[>]$/.test(this.#all.at(-1)!.text)) {
      const { at } = cursor;
      readToken(cursor, isExternal);
      this.#all.push({ text: cursor.text.slice(at, cursor.at), at });
    }
    this.#left = this.#all.filter(({ text }, place) => place > 0 && text.trim() !== "").toReversed();
  }

  /** Where the next token is. */
  get at(): number {
    return this.#left.at(-1)!.at;
  }

  /** Takes the next token if all of it fits. */
  accept(pattern: RegExp): string | undefined {
    const { text } = this.#left.at(-1)!;
    return pattern.exec(text)?.[0] === text ? this.#left.pop()!.text : undefined;
  }

  expect(pattern: RegExp): string {
    const text = this.accept(pattern);
    if (text === undefined) throw new Fault("SYNTAX", this.at);
    return text;
  }

  name(): string {
    NAME.lastIndex = 0;
    return this.expect(NAME);
  }

  hasLiteral(): boolean {
    return /^["']/.test(this.#left.at(-1)!.text);
  }

  literal(): string {
    return this.expect(/["'].*/s).slice(1, -1);
  }

  /** @param needsSystem A notation may have a public identifier alone. */
  externalId(needsSystem = true): { systemId: string | null; publicId: string | null } {
    if (this.expect(/SYSTEM|PUBLIC/) === "SYSTEM") return { systemId: this.literal(), publicId: null };
    const start = this.at + 1;
    const publicId = this.literal();
    const bad = publicId.search(/[^\w \r\n\-'()+,./:=?;!*#@$%]/);
    if (bad >= 0) throw new Fault("PUBLICID", start + bad);
    return {
      systemId: needsSystem || this.hasLiteral() ? this.literal() : null,
      publicId: publicId.trim().replaceAll(/\s+/g, " "),
    };
  }

  passOn(events: Events): void {
    for (const { text } of this.#all) events.unhandled(text);
  }
}
