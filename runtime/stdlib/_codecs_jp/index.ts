// The codecs for Japanese.
import { nativeModule } from "../../core/index.ts";
import { regionMembers } from "../_multibyte/codec.ts";
import { cp932, euc_jp, shift_jis } from "./tables.ts";

/** Comes before a character of JIS X 0212. */
const THIRD_SET = 0x8f;

export default nativeModule("_codecs_jp", () =>
  regionMembers({
    shift_jis: [shift_jis],
    cp932: [cp932],
    euc_jp: [euc_jp, { size: (data, at) => (data[at] === THIRD_SET ? 3 : undefined) }],
  }),
);
