// Quoted-printable (RFC 1521), on Latin-1 text.

const LINE_LIMIT = 76;

export function decodeQuoted(text: string, header: boolean): string {
  return text.replace(/=(?:\n|\r[^\n]*\n?|=|[\da-fA-F]{2}|$)|_/g, (match) => {
    if (match === "_") return header ? " " : match;
    if (match === "==") return "=";
    return /^=[\da-fA-F]/.test(match) ? String.fromCharCode(parseInt(match.slice(1), 16)) : "";
  });
}

function quote(character: string): string {
  return `=${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

export function encodeQuoted(text: string, quoteTabs: boolean, isText: boolean, header: boolean): string {
  // The first line ending sets the style of all.
  const newline = text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const output: string[] = [];
  let column = 0;

  function mustQuote(character: string, next: string): boolean {
    if (character === "\r" || character === "\n") return !isText;
    if (character === " " || character === "\t") return quoteTabs || next === "";
    if (character === ".") return column === 0 && "\n\r\0".includes(next);
    return character < " " || character > "~" || character === "=" || (header && character === "_");
  }

  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const next = text.charAt(at + 1);
    const quoted = mustQuote(character, next);
    if (!quoted && (character === "\n" || (character === "\r" && next === "\n"))) {
      if (output.at(-1) === " " || output.at(-1) === "\t") output.push(quote(output.pop()!));
      output.push(newline);
      column = 0;
      if (character === "\r") at++;
      continue;
    }
    const piece = quoted ? quote(character) : header && character === " " ? "_" : character;
    if (column + piece.length >= LINE_LIMIT && (quoted || (next !== "" && next !== "\n"))) {
      output.push(`=${newline}`);
      column = 0;
    }
    output.push(piece);
    column += piece.length;
  }
  return output.join("");
}
