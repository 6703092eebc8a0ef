// A document's bytes as text, and where a place in that text is.
import { decode } from "../../codecs/index.ts";
import { decodeUtf8 } from "../../codecs/utf8.ts";
import { valueError } from "../../core/index.ts";
import { latin1Text, textFromUnits } from "../../types/bytes/latin1.ts";
import { joinBytes, NO_BYTES } from "../_io/byte-arrays.ts";
import { Cursor } from "./cursor.ts";
import { Fault } from "./faults.ts";

/** Stands for bytes that are no character. No token may hold it. */
const UNDECODABLE = "\uffff";
const LONGEST_DECLARATION = 1024;
const DECLARED = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([a-z][\w.-]*)["']/i;

export interface Place {
  line: number;
  column: number;
  byte: number;
}

function singleByteTable(encoding: string): Uint16Array {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = decode(all, encoding, "replace").replaceAll("\ufffd", UNDECODABLE);
  if (characters.length !== 256) throw valueError("multi-byte encodings are not supported");
  return Uint16Array.from(all, (byte) => characters.charCodeAt(byte));
}

export class Source extends Cursor {
  /** What the program says the encoding is. It overrules the document. */
  encoding: string | undefined;
  /** Bytes that are not yet a whole character. */
  pending = NO_BYTES;
  #scheme: "utf-8" | "utf-16le" | "utf-16be" | Uint16Array | undefined;
  /** The last place that was asked for. */
  #known = { at: 0, line: 1, column: 0, byte: 0 };

  constructor(encoding: string | undefined) {
    super("", false);
    this.encoding = encoding;
  }

  add(data: Uint8Array | string, isFinal: boolean): void {
    this.placeOf(this.at);
    const rest = this.text.slice(this.at);
    this.at = this.#known.at = 0;
    this.isFinal = isFinal;
    const isFirst = this.#scheme === undefined;
    if (typeof data === "string") this.#scheme ??= "utf-8";
    this.text = rest + (typeof data === "string" ? data : this.#decode(joinBytes([this.pending, data])));
    if (isFirst && this.text[0] === "\ufeff") this.at = 1;
  }

  #decode(bytes: Uint8Array): string {
    if (this.#scheme === undefined) this.#chooseScheme(bytes);
    const scheme = this.#scheme;
    let [text, used] = ["", 0];
    if (scheme === "utf-8") {
      [text, used] = decodeUtf8(bytes, "surrogateescape", false);
    } else if (typeof scheme === "object") {
      [text, used] = [textFromUnits(Uint16Array.from(bytes, (byte) => scheme[byte])), bytes.length];
    } else if (scheme !== undefined) {
      const low = scheme === "utf-16le" ? 0 : 1;
      const units = new Uint16Array(bytes.length >> 1).map(
        (_, at) => bytes[2 * at + low] | (bytes[2 * at + 1 - low] << 8),
      );
      text = textFromUnits(units).replace(/[\ud800-\udbff]$/, "");
      used = 2 * text.length;
    }
    this.pending = bytes.slice(used);
    return text.replaceAll(/\p{Surrogate}/gu, UNDECODABLE);
  }

  /** Leaves it open if the bytes so far cannot tell. */
  #chooseScheme(bytes: Uint8Array): void {
    const head = latin1Text(bytes.subarray(0, LONGEST_DECLARATION));
    const isOpen = head.length < 2 || ("<?xml".startsWith(head.slice(0, 5)) && !head.includes(">"));
    if (isOpen && !this.isFinal && head.length < LONGEST_DECLARATION) return;
    const declared = this.encoding === undefined ? DECLARED.exec(head) : null;
    const name = (this.encoding ?? declared?.[2] ?? "utf-8").toLowerCase();
    if (head.startsWith("\xfe\xff") || head[0] === "\0") this.#scheme = "utf-16be";
    else if (head.startsWith("\xff\xfe") || head[1] === "\0") this.#scheme = "utf-16le";
    else if (name === "utf-8") this.#scheme = name;
    else if (/^utf-16([lb]e)?$/.test(name)) {
      if (declared) this.#refuse(head, new Fault("INCORRECT_ENCODING", declared[1].length));
      this.#scheme = name === "utf-16le" ? name : "utf-16be";
    } else {
      this.#scheme = singleByteTable(name);
      if (this.#scheme[0x3c] !== 0x3c) this.#refuse(head, new Fault("UNKNOWN_ENCODING", declared?.[1].length ?? 0));
    }
  }

  #refuse(head: string, fault: Fault): never {
    this.text = head;
    throw fault;
  }

  /** Places are asked for in order. */
  placeOf(offset: number): Place {
    const { text } = this;
    const known = this.#known;
    const width = typeof this.#scheme === "object" ? 1 : this.#scheme === "utf-8" ? 0 : 2;
    for (; known.at < offset; known.at++) {
      const unit = text.charCodeAt(known.at);
      known.byte += width || (unit < 0x80 ? 1 : unit < 0x800 || unit >> 11 === 0x1b ? 2 : 3);
      if (unit === 10 || (unit === 13 && text[known.at + 1] !== "\n")) [known.line, known.column] = [known.line + 1, 0];
      else if (unit >> 10 !== 0x37) known.column++;
    }
    return known;
  }
}
