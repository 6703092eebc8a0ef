// The codecs for Traditional Chinese.
import { nativeModule } from "../../core/index.ts";
import { regionMembers } from "../_multibyte/codec.ts";
import { big5, cp950 } from "./tables.ts";

export default nativeModule("_codecs_tw", () => regionMembers({ big5: [big5], cp950: [cp950] }));
