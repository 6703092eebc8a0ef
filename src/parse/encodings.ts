// The encodings that a coding line may name, by Python's names, on the platform's `TextDecoder`.

/** Gives `null` for invalid bytes. With `partial`, the bytes may stop in the middle of a character. */
export type Decode = (bytes: Uint8Array, partial: boolean) => string | null;

const normalize = (name: string): string => name.toLowerCase().replaceAll("_", "-");

const isUtf8 = (name: string): boolean => /^(?:utf-?8(?:-.*)?|u8|utf|cp65001)$/.test(normalize(name));

const LATIN_PARTS: Record<string, number | undefined> = { 2: 2, 3: 3, 4: 4, 5: 9, 6: 10, 7: 13, 8: 14, 9: 15, 10: 16 };
const LABELS = new Map([
  ["cp932", "shift_jis"],
  ["shift-jis", "shift_jis"],
  ["shiftjis", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["euckr", "euc-kr"],
  ["eucjp", "euc-jp"],
  ["cp950", "big5"],
  ["cp874", "windows-874"],
  ["mac-roman", "macintosh"],
  ["macroman", "macintosh"],
  ["mac-cyrillic", "x-mac-cyrillic"],
  ["iso2022-jp", "iso-2022-jp"],
]);
/** The characters of Windows-1252 for the bytes 0x80 to 0x9F, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return text;
}

function windows1252(bytes: Uint8Array): string | null {
  if (bytes.some((byte) => byte >= 0x80 && WINDOWS_1252[byte - 0x80] === "\0")) return null;
  return latin1(bytes).replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

export function decoderFor(encoding: string): Decode | null {
  const name = normalize(encoding);
  // To `TextDecoder`, these three names all mean Windows-1252.
  if (/^(?:(?:iso-)?latin-?1(?:-.*)?|(?:iso-?)?8859-1(?:-.*)?|latin|l1|cp819)$/.test(name)) return latin1;
  if (/^(?:(?:us-)?ascii|646)$/.test(name))
    return (bytes) => (bytes.every((byte) => byte < 0x80) ? latin1(bytes) : null);
  if (/^(?:cp|windows-)?1252$/.test(name)) return windows1252;

  const part = LATIN_PARTS[/^l(?:atin)?-?(\d+)$/.exec(name)?.[1] ?? ""];
  const label = isUtf8(name) ? "utf-8" : part ? `iso-8859-${part}` : (LABELS.get(name) ?? name);
  const create = () => new TextDecoder(label, { fatal: true, ignoreBOM: true });
  try {
    create();
  } catch {
    return null;
  }
  return (bytes, partial) => {
    try {
      return create().decode(bytes, { stream: partial });
    } catch {
      return null;
    }
  };
}
