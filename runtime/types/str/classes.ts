// The `is...` tests, on the engine's Unicode properties.
import { linked, type Member, type Members, method } from "../../core/index.ts";
import { isAscii } from "./code-points.ts";

// The engine has no Numeric_Type. These are the digits beyond category Nd, and the numerals beyond category N.
const NOT_DIGIT =
  /[^\p{Nd}²³¹\u1369-\u1371\u19da⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}]/u;
const NOT_NUMERIC =
  /[^\p{N}㐅㒃㠪㭍一七万三两九二五亖京亿什仟仨伍佰俩倆億兆兩八六十千卄卅卌叁参參叄四壱壹幺廾廿弌弍弎弐拐拾捌柒洞漆玖百皕秭肆萬貮貳贰鈎钩阡陆陌陸零\u{f96b}\u{f973}\u{f978}\u{f9b2}\u{f9d1}\u{f9d3}\u{f9fd}\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}\u{20983}\u{2098c}\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}\u{2626d}\u{2f890}]/u;

const CASED = /\p{Cased}/u;
const NOT_TITLE = /\p{Cased}[\p{Uppercase}\p{Lt}]|(?<!\p{Cased})\p{Lowercase}/u;

/**
 * True for text that is not empty and has no match of `other`. The ASCII members, as ranges of two characters each,
 * answer for short text without the cost of starting a regular expression.
 */
function consistsOf(ranges: string, other: RegExp): (text: string) => boolean {
  const members = new Uint8Array(128);
  for (let at = 0; at < ranges.length; at += 2) members.fill(1, ranges.charCodeAt(at), ranges.charCodeAt(at + 1) + 1);
  return (text) => {
    for (let offset = 0; offset < text.length; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >= 128) return !other.test(text);
      if (members[unit] === 0) return false;
    }
    return text.length > 0;
  };
}

function hasOnlyCase(first: number, wanted: RegExp, unwanted: RegExp): Member {
  return method("", (self: string) => {
    let seen = false;
    for (let offset = 0; offset < self.length; offset++) {
      const unit = self.charCodeAt(offset);
      if (unit >= 128) return wanted.test(self) && !unwanted.test(self);
      if ((unit | 32) < 97 || (unit | 32) > 122) continue;
      if ((unit & 32) !== (first & 32)) return false;
      seen = true;
    }
    return seen;
  });
}

export function isIdentifier(text: string): boolean {
  return /^[\p{XID_Start}_]/u.test(text) && !/\P{XID_Continue}/u.test(text);
}

export const strClasses = (): Members =>
  linked({
    isalpha: method("", consistsOf("AZaz", /\P{L}/u)),
    isalnum: method("", consistsOf("AZaz09", /[^\p{L}\p{N}]/u)),
    isdecimal: method("", consistsOf("09", /\P{Nd}/u)),
    isdigit: method("", consistsOf("09", NOT_DIGIT)),
    isnumeric: method("", consistsOf("09", NOT_NUMERIC)),
    isspace: method("", consistsOf("\t\r\x1c ", /[^\t-\r\x1c-\x1f\x85\p{Z}]/u)),
    islower: hasOnlyCase(97, /\p{Lowercase}/u, /[\p{Uppercase}\p{Lt}]/u),
    isupper: hasOnlyCase(65, /\p{Uppercase}/u, /[\p{Lowercase}\p{Lt}]/u),
    istitle: method("", (self: string) => CASED.test(self) && !NOT_TITLE.test(self)),
    isascii: method("", isAscii),
    isprintable: method("", (self: string) => !/(?! )[\p{C}\p{Z}]/u.test(self)),
    isidentifier: method("", isIdentifier),
  });
