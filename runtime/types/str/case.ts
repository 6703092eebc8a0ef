// Changing case. The engine has the lower and upper mappings; title case and folding are derived from them.
import { linked, type Members, method } from "../../core/index.ts";
import { textFromUnits } from "../bytes/latin1.ts";
import { isAscii } from "./code-points.ts";

const CASED_RUN = /\p{Cased}+/gu;
const FINAL_SIGMA = /(?<=(?!\p{CI})\p{Cased}\p{CI}*)Σ(?!\p{CI}*(?!\p{CI})\p{Cased})/uy;

/** `text.slice(start, end)` in lower case. Whether a sigma ends a word depends on the text around it. */
function lowerPart(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  if (!part.includes("Σ")) return part.toLowerCase();
  const resolved = part.replace(/Σ/g, (_, offset: number) => {
    FINAL_SIGMA.lastIndex = start + offset;
    return FINAL_SIGMA.test(text) ? "ς" : "σ";
  });
  return resolved.toLowerCase();
}

function titleCharacter(character: string): string {
  const upper = character.toUpperCase();
  if (character < "ß") return upper;
  if (/[ǅǈǋǲ]/i.test(character)) return String.fromCharCode(upper.charCodeAt(0) + 1);
  // Georgian has capitals, but does not start words with them.
  if (/[\u10d0-\u10ff]/.test(character)) return character;
  if (/[\u1f80-\u1fff]/.test(character) && upper.length > 1 && upper.endsWith("\u0399")) {
    const subscripted = `${upper.slice(0, -1)}\u0345`;
    const composed = subscripted.normalize();
    return composed.length === 1 ? composed : subscripted;
  }
  return /[ß\u0587\ufb00-\ufb17]/.test(character) ? upper[0] + upper.slice(1).toLowerCase() : upper;
}

function capitalizePart(text: string, start: number, end: number): string {
  const rest = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
  return titleCharacter(text.slice(start, rest)) + lowerPart(text, rest, end);
}

export function asciiTitle(text: string): string {
  const units = new Array<number>(text.length);
  let inWord = false;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    const letter = (unit | 32) >= 97 && (unit | 32) <= 122;
    units[offset] = letter ? (inWord ? unit | 32 : unit & ~32) : unit;
    inWord = letter;
  }
  return textFromUnits(units);
}

function title(text: string): string {
  if (isAscii(text)) return asciiTitle(text);
  return text.replace(CASED_RUN, (word, start: number) => capitalizePart(text, start, start + word.length));
}

function swapCase(text: string): string {
  return text.replace(/(\p{Uppercase}+)|\p{Lowercase}+/gu, (run, upper: string | undefined, start: number) =>
    upper === undefined ? run.toUpperCase() : lowerPart(text, start, start + run.length),
  );
}

function foldCharacter(character: string): string {
  // The dotless i folds to itself, and Cherokee folds to its capitals.
  if (character === "ı") return character;
  const upper = character.toLowerCase().toUpperCase();
  return /\p{Script=Cherokee}/u.test(character) ? upper : upper.toLowerCase();
}

function caseFold(text: string): string {
  return isAscii(text) ? text.toLowerCase() : text.replace(/\p{Changes_When_Casemapped}/gu, foldCharacter);
}

export const strCase = (): Members =>
  linked({
    lower: method("", (self: string) => self.toLowerCase()),
    upper: method("", (self: string) => self.toUpperCase()),
    capitalize: method("", (self: string) => capitalizePart(self, 0, self.length)),
    title: method("", title),
    swapcase: method("", swapCase),
    casefold: method("", caseFold),
  });
