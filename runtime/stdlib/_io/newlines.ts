// Line endings: finding them, translating them, and remembering which kinds were seen.
import { int, tuple, type Value } from "../../core/index.ts";
import { hasSurrogates } from "../../types/str/code-points.ts";
import { NO_BYTES } from "./byte-arrays.ts";
import type { Decoder, DecoderState } from "./decoders.ts";

const KINDS = [
  ["\r", /\r(?!\n)/],
  ["\n", /(?<!\r)\n/],
  ["\r\n", /\r\n/],
] as const;

export function isNewlineMode(newline: string | null): boolean {
  return newline === null || newline === "" || KINDS.some(([kind]) => kind === newline);
}

/** Universal newlines, over another decoder or over text. */
export class NewlineDecoder implements Decoder {
  declare readonly inner: Decoder | undefined;
  declare readonly translates: boolean;
  /** A final "\r" waits for the next character, which may be "\n". */
  holdsReturn = false;
  /** One bit for each of `KINDS`. */
  seen = 0;

  constructor(inner: Decoder | undefined, translates: boolean) {
    this.inner = inner;
    this.translates = translates;
  }

  decode(data: Uint8Array, final: boolean): string {
    return this.convert(this.inner!.decode(data, final), final);
  }

  convert(input: string, final: boolean): string {
    if (input === "" && !final) return "";
    let text = this.holdsReturn ? `\r${input}` : input;
    this.holdsReturn = !final && text.endsWith("\r");
    if (this.holdsReturn) text = text.slice(0, -1);
    if (!text.includes("\r")) {
      if (!(this.seen & 2) && text.includes("\n")) this.seen |= 2;
      return text;
    }
    KINDS.forEach(([, pattern], bit) => (this.seen |= +pattern.test(text) << bit));
    return this.translates ? text.replace(/\r\n?/g, "\n") : text;
  }

  getState(): DecoderState {
    const [held, flags] = this.inner?.getState() ?? [NO_BYTES, 0];
    return [held, flags === 0 ? +this.holdsReturn : int(BigInt(flags) * 2n + BigInt(this.holdsReturn))];
  }

  setState([held, flags]: DecoderState): void {
    this.holdsReturn = BigInt(flags) % 2n === 1n;
    this.inner?.setState([held, int(BigInt(flags) / 2n)]);
  }

  reset(): void {
    this.holdsReturn = false;
    this.seen = 0;
    this.inner?.reset();
  }

  /** The `newlines` attribute. */
  kindsSeen(): Value {
    const kinds = KINDS.filter((_, bit) => this.seen & (1 << bit)).map(([kind]) => kind);
    return kinds.length > 1 ? tuple(kinds) : (kinds[0] ?? null);
  }
}

const ANY_ENDING = /\r\n?|\n/g;

/** Just past the first line ending from `start` on, or -1. `newline` is the argument of `open`. */
export function findLineEnd(text: string, start: number, newline: string | null): number {
  if (newline === "") {
    ANY_ENDING.lastIndex = start;
    return ANY_ENDING.test(text) ? ANY_ENDING.lastIndex : -1;
  }
  const ending = newline ?? "\n";
  const found = text.indexOf(ending, start);
  return found < 0 ? -1 : found + ending.length;
}

/** The index that lies `count` code points after `start`, or the end of the text. */
export function advance(text: string, start: number, count: number): number {
  if (start + count >= text.length) return text.length;
  if (!hasSurrogates(text.slice(start, start + count))) return start + count;
  let position = start;
  for (let taken = 0; taken < count && position < text.length; taken++)
    position += text.codePointAt(position)! > 0xffff ? 2 : 1;
  return position;
}
