// The codecs for Korean.
import { nativeModule } from "../../core/index.ts";
import { regionMembers } from "../_multibyte/codec.ts";
import type { LongCodes } from "../_multibyte/table.ts";
import { cp949, euc_kr } from "./tables.ts";

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];
const FILLER = "\u3164";
/** The letters that a syllable starts with, has in the middle and ends with, in Unicode's order. */
const LETTERS = [
  "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ",
  "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ",
  "\u3164ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ",
];
/** The letters have one row of the table, in Unicode's order too. */
const [LETTER_ROW, LETTER_OFFSET] = [0xa4, 0x3131 - 0xa1];

/** EUC-KR spells a syllable that it has no code for: a filler, and three letters. */
const spelledSyllables: LongCodes = {
  size: (data, at) => (data[at] === LETTER_ROW && data[at + 1] === 0xd4 ? 8 : undefined),
  read(code) {
    const [first, middle, last] = LETTERS.map((letters, part) =>
      code[2 * part + 2] === LETTER_ROW ? letters.indexOf(String.fromCharCode(code[2 * part + 3] + LETTER_OFFSET)) : -1,
    );
    if (Math.min(first, middle, last) < 0) return undefined;
    return String.fromCharCode(FIRST_SYLLABLE + (first * 21 + middle) * 28 + last);
  },
  write(point) {
    if (point < FIRST_SYLLABLE || point > LAST_SYLLABLE) return undefined;
    const place = point - FIRST_SYLLABLE;
    const letters = [place / 588, (place / 28) % 21, place % 28].map((rank, part) => LETTERS[part][Math.floor(rank)]);
    return [FILLER, ...letters]
      .map((letter) => String.fromCharCode(LETTER_ROW, letter.charCodeAt(0) - LETTER_OFFSET))
      .join("");
  },
};

export default nativeModule("_codecs_kr", () => regionMembers({ euc_kr: [euc_kr, spelledSyllables], cp949: [cp949] }));
