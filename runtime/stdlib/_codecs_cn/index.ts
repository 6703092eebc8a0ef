// The codecs for Simplified Chinese.
import { nativeModule } from "../../core/index.ts";
import { regionMembers } from "../_multibyte/codec.ts";
import type { LongCodes } from "../_multibyte/table.ts";
import { FOUR_BYTE_STARTS, gb18030, gb2312, gbk } from "./tables.ts";

/** The place of U+10000 among the four-byte codes, and the end of those before it. */
const [ASTRAL_PLACE, PLANE_END] = [189_000, 39_420];

/** GB 18030 numbers, in four bytes, every character that has no shorter code. */
function fourByteCodes(): LongCodes {
  const starts = [...FOUR_BYTE_STARTS.matchAll(/(\d+) (\d+)/g)].map(([, place, point]) => [+place, +point]);
  starts.push([ASTRAL_PLACE, 0x10000]);
  return {
    size: (data, at) => (data[at + 1] >= 48 && data[at + 1] <= 57 ? 4 : undefined),
    read([a, b, c, d]) {
      if (a < 0x81 || c < 0x81 || c > 0xfe || d < 48 || d > 57) return undefined;
      const place = (((a - 0x81) * 10 + b - 48) * 126 + c - 0x81) * 10 + d - 48;
      if (place >= PLANE_END && (place < ASTRAL_PLACE || place >= ASTRAL_PLACE + 0x100000)) return undefined;
      const [first, point] = starts.findLast(([start]) => start <= place)!;
      return String.fromCodePoint(point + place - first);
    },
    write(point) {
      if (point >> 11 === 0x1b) return undefined;
      const [first, start] = starts.findLast(([, lowest]) => lowest <= point)!;
      const place = first + point - start;
      return String.fromCharCode(
        0x81 + place / 12600,
        48 + ((place / 1260) % 10),
        0x81 + ((place / 10) % 126),
        48 + (place % 10),
      );
    },
  };
}

export default nativeModule("_codecs_cn", () =>
  regionMembers({ gb2312: [gb2312], gbk: [gbk], gb18030: [gb18030, fourByteCodes()] }),
);
