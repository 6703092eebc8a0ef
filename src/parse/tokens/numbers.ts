import type { Scanner } from "./scanner.ts";

const RADIXES: Record<string, { name: string; digits: RegExp } | undefined> = {
  x: { name: "hexadecimal", digits: /(?:_?[\da-f])*/iy },
  o: { name: "octal", digits: /(?:_?[0-7])*/y },
  b: { name: "binary", digits: /(?:_?[01])*/y },
};
const DECIMAL = /(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?j?/iy;
const KEYWORD_AFTER_NUMBER = /(?:and|else|for|or|not)(?![\w\x80-\uFFFF])|i[fns]/y;

export function scanNumber(scanner: Scanner): void {
  const { source, offset, reporter } = scanner;
  const radix = source[offset] === "0" ? RADIXES[source.charAt(offset + 1).toLowerCase()] : undefined;
  const end = radix ? scanner.matchEnd(radix.digits, offset + 2) : scanner.matchEnd(DECIMAL, offset);
  const text = source.slice(offset, end);
  const name = radix?.name ?? (/j$/i.test(text) ? "imaginary" : "decimal");
  const next = source[end] === "_" ? end + 1 : end;
  const invalid = (at: number) => reporter.error(scanner.place(at - 1, at - 1), "invalid-number", name);

  if (radix) {
    if (/\d/.test(source.charAt(next)))
      throw reporter.error(scanner.place(next, next), "invalid-digit", source[next], name);
    if (text.length === 2) throw invalid(next);
  }
  if (next > end) throw invalid(name === "imaginary" ? end : next);
  if (scanner.keepsTrivia) return void scanner.take("NUMBER", end, text);
  if (!radix && /^0[0_]*[1-9][\d_]*$/.test(text)) {
    throw reporter.error(scanner.place(offset, offset + text.search(/[1-9]/)), "leading-zeros");
  }
  if (/\w/.test(source.charAt(end))) {
    // `1if x else 2` still works, with a warning.
    if (scanner.matchEnd(KEYWORD_AFTER_NUMBER, end) < 0)
      throw invalid(/^e[+-]/i.test(source.slice(end, end + 2)) ? end + 2 : end);
    reporter.warn(scanner.place(offset, end), "invalid-number", name);
  }
  scanner.take("NUMBER", end, text);
}
