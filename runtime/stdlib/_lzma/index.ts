// The `_lzma` module.
import { func, index, int, nativeModule, type Value } from "../../core/index.ts";
import { bytesOf, requireBuffer } from "../../types/bytes/bytes.ts";
import { dictFromRecord } from "../../types/dict/dict.ts";
import { cInt } from "../_io/errors.ts";
import { CHECKS, isSupported } from "./checks.ts";
import { lzmaErrorType } from "./errors.ts";
import {
  BRANCH_FILTERS,
  DELTA,
  describedFilter,
  EXTREME,
  LZMA1,
  LZMA2,
  storedFilter,
  storedProperties,
} from "./filters.ts";
import { compressorType, decompressorType, FORMATS, UNKNOWN_CHECK } from "./objects.ts";

function describeStored(given: Value, stored: Value): Value {
  const filter = storedFilter(BigInt(index(given)), requireBuffer(stored));
  const id = int(filter.id);
  if (filter.id === DELTA) return dictFromRecord({ id, dist: filter.distance });
  const { lc, lp, pb, history } = filter;
  return dictFromRecord(filter.id === LZMA1 ? { id, lc, lp, pb, dict_size: history } : { id, dict_size: history });
}

// Not `linked`: `lzma` imports every name.
export default nativeModule("_lzma", () => ({
  LZMACompressor: compressorType,
  LZMADecompressor: decompressorType,
  LZMAError: lzmaErrorType,
  is_check_supported: func("check_id, /", (kind: Value) => isSupported(cInt(kind))),
  _encode_filter_properties: func("filter, /", (filter: Value) => bytesOf(storedProperties(describedFilter(filter)))),
  _decode_filter_properties: func("filter_id, encoded_props, /", describeStored),
  ...FORMATS,
  ...CHECKS,
  CHECK_ID_MAX: UNKNOWN_CHECK - 1,
  CHECK_UNKNOWN: UNKNOWN_CHECK,
  FILTER_LZMA1: LZMA1,
  FILTER_LZMA2: int(LZMA2),
  FILTER_DELTA: int(DELTA),
  ...Object.fromEntries(BRANCH_FILTERS.map((name, place) => [`FILTER_${name}`, place + 4])),
  MF_HC3: 3,
  MF_HC4: 4,
  MF_BT2: 18,
  MF_BT3: 19,
  MF_BT4: 20,
  MODE_FAST: 1,
  MODE_NORMAL: 2,
  PRESET_DEFAULT: 6,
  PRESET_EXTREME: EXTREME,
}));
