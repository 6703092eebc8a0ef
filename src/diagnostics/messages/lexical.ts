const codePoint = (character: string): string =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
const invalidCharacter = (character: string): string => `invalid character '${character}' (${codePoint(character)})`;
const unprintable = (character: string): string => `invalid non-printable character ${codePoint(character)}`;
const invalidEscape = (escape: string, what: string): string =>
  `"\\${escape}" is an invalid ${what} sequence. Such sequences will not work in the future. Did you mean "\\\\${escape}"? A raw string is also an option.`;

/** Faults in a file's bytes, characters and tokens. `letter` is `f` or `t`, for the two kinds of formatted string. */
export const lexicalMessages = {
  "not-utf8": {
    text: (byte: string, file: string, line: number) =>
      `Non-UTF-8 code starting with '\\x${byte}' in file ${file} on line ${line}, but no encoding declared; see https://peps.python.org/pep-0263/ for details`,
    hint: "save the file as UTF-8, or name its encoding in a first line such as `# coding: cp1252`",
  },
  undecodable: (encoding: string, byte: string, position: number) =>
    `'${encoding}' codec can't decode byte 0x${byte} in position ${position}${encoding === "ascii" ? ": ordinal not in range(128)" : ""}`,
  "unknown-encoding": (encoding: string) => `unknown encoding: ${encoding}`,
  "encoding-against-mark": (encoding: string) => `encoding problem: ${encoding} with BOM`,
  "null-byte": {
    text: "source code string cannot contain null bytes",
    hint: "if the file is UTF-16 without a byte order mark, save it as UTF-8",
  },
  "source-too-large": (megabytes: number) => `source is larger than ${megabytes} MB, the most that py2js compiles`,

  "invalid-character": invalidCharacter,
  "curly-quote": { text: invalidCharacter, hint: "this is a typographic quote; Python's strings take ' or \"" },
  "unprintable-character": unprintable,
  "unusual-space": {
    text: unprintable,
    hint: "this is a no-break or other special space; replace it with a plain one",
  },
  "after-continuation": "unexpected character after line continuation character",
  "unexpected-eof": "unexpected EOF while parsing",

  "unexpected-indent": { text: "unexpected indent", exception: "IndentationError" },
  "unexpected-unindent": { text: "unexpected unindent", exception: "IndentationError" },
  "unmatched-unindent": { text: "unindent does not match any outer indentation level", exception: "IndentationError" },
  "too-many-indents": { text: "too many levels of indentation", exception: "IndentationError" },
  "mixed-tabs": { text: "inconsistent use of tabs and spaces in indentation", exception: "TabError" },

  "unclosed-bracket": (open: string) => `'${open}' was never closed`,
  "unmatched-bracket": (close: string) => `unmatched '${close}'`,
  "mismatched-bracket": (close: string, open: string, line: number | null) =>
    `closing parenthesis '${close}' does not match opening parenthesis '${open}'${line === null ? "" : ` on line ${line}`}`,
  "too-many-brackets": "too many nested parentheses",

  "invalid-number": (base: string) => `invalid ${base} literal`,
  "invalid-digit": (digit: string, base: string) => `invalid digit '${digit}' in ${base} literal`,
  "leading-zeros": "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers",
  "too-many-digits": (limit: number, digits: number) =>
    `Exceeds the limit (${limit} digits) for integer string conversion: value has ${digits} digits; use sys.set_int_max_str_digits() to increase the limit - Consider hexadecimal for huge integer literals to avoid decimal conversion limits.`,

  "incompatible-prefixes": (first: string, second: string) => `'${first}' and '${second}' prefixes are incompatible`,
  "unterminated-string": (what: string, line: number) => `unterminated ${what} literal (detected at line ${line})`,
  "escaped-end-quote": (line: number) =>
    `unterminated string literal (detected at line ${line}); perhaps you escaped the end quote?`,
  "non-ascii-bytes": "bytes can only contain ASCII literal characters",
  "mixed-bytes": "cannot mix bytes and nonbytes literals",
  "mixed-template": "cannot mix t-string literals with string or bytes literals",
  "bad-unicode-escape": (from: number, to: number, reason: string) =>
    `(unicode error) 'unicodeescape' codec can't decode bytes in position ${from}-${to}: ${reason}`,
  "bad-bytes-escape": (position: number) => `(value error) invalid \\x escape at position ${position}`,
  "invalid-escape": (escape: string) => invalidEscape(escape, "escape"),
  "invalid-octal-escape": (escape: string) => invalidEscape(escape, "octal escape"),
  "no-character-names": {
    text: "\\N{...} escapes need the table of Unicode names, which this compiler was started without",
    hint: "write the character itself, or a \\u escape",
  },

  "field-single-brace": (letter: string) => `${letter}-string: single '}' is not allowed`,
  "field-unmatched": (letter: string, close: string) => `${letter}-string: unmatched '${close}'`,
  "field-expecting": (letter: string, what: string) => `${letter}-string: expecting ${what}`,
  "field-empty": (letter: string, next: string) => `${letter}-string: valid expression required before '${next}'`,
  "field-lambda": (letter: string) => `${letter}-string: lambda expressions are not allowed without parentheses`,
  "field-too-deep": (letter: string) => `${letter}-string: expressions nested too deeply`,
  "field-newline": (letter: string) =>
    `${letter}-string: newlines are not allowed in format specifiers for single quoted ${letter}-strings`,
  "too-many-formatted-strings": "too many nested f-strings or t-strings",
  "conversion-missing": (letter: string) => `${letter}-string: missing conversion character`,
  "conversion-apart": (letter: string) =>
    `${letter}-string: conversion type must come right after the exclamation mark`,
  "conversion-not-a-name": (letter: string) => `${letter}-string: invalid conversion character`,
  "conversion-unknown": (letter: string, name: string) =>
    `${letter}-string: invalid conversion character '${name}': expected 's', 'r', or 'a'`,
};
