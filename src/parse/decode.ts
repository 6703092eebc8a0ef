// From a file's bytes to its text, by its byte order mark or its coding line (PEP 263).
import { Reporter } from "../diagnostics/index.ts";
import { type Decode, decoderFor, latin1 } from "./encodings.ts";
import { checkSize, FILE_START, placeAfter } from "./limits.ts";

const CODING_LINE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

/** Throws a `CompileError` that names the place of the first byte that cannot be read. */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  const reporter = new Reporter(filename);
  checkSize(bytes.length, reporter);
  const mark = latin1(bytes.subarray(0, 3));
  const wide = mark.startsWith("\xFF\xFE") ? "utf-16le" : mark.startsWith("\xFE\xFF") ? "utf-16be" : null;
  const hasUtf8Mark = mark === "\xEF\xBB\xBF";
  const content = bytes.subarray(wide ? 2 : hasUtf8Mark ? 3 : 0);

  const declared = wide ?? CODING_LINE.exec(latin1(firstTwoLines(content)))?.[1];
  if (hasUtf8Mark && declared && !/^utf[-_]8(?:$|[-_])/i.test(declared))
    throw reporter.error(FILE_START, "encoding-against-mark", declared);
  const encoding = declared ?? "utf-8";
  const decode = decoderFor(encoding);
  if (!decode) throw reporter.error(FILE_START, "unknown-encoding", encoding);
  const text = decode(content, false);
  if (text !== null) return text;

  const valid = longestValidStart(content, decode);
  const before = decode(content.subarray(0, valid), false)!;
  const place = placeAfter(before);
  const byte = content[valid].toString(16).padStart(2, "0");
  const shown = new Reporter(filename, wide ? before : new TextDecoder().decode(content));
  throw declared
    ? shown.error(place, "undecodable", encoding, byte, valid)
    : shown.error(place, "not-utf8", byte, filename, place.line);
}

function firstTwoLines(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0x0a, bytes.indexOf(0x0a) + 1);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function longestValidStart(bytes: Uint8Array, decode: Decode): number {
  let good = 0;
  for (let bad = bytes.length; bad - good > 1;) {
    const middle = (good + bad) >> 1;
    if (decode(bytes.subarray(0, middle), true) === null) bad = middle;
    else good = middle;
  }
  while (decode(bytes.subarray(0, good), false) === null) good--;
  return good;
}
