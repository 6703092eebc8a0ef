// Writing ints.
import { type Int, type PyException, valueError } from "../../core/index.ts";

/** What `sys.set_int_max_str_digits` sets. Zero means no limit. */
export const intLimits = { maxStrDigits: 4300 };

export function digitLimitError(detail: string): PyException {
  return valueError(
    `Exceeds the limit (${intLimits.maxStrDigits} digits) for integer string conversion${detail}; ` +
      "use sys.set_int_max_str_digits() to increase the limit",
  );
}

export function intToDecimal(value: Int): string {
  const limit = intLimits.maxStrDigits;
  if (typeof value === "number" || limit === 0) return `${value}`;
  // A value with too many bits is refused without the cost of converting it.
  const text = BigInt.asIntN(Math.ceil(limit * Math.log2(10)) + 2, value) === value ? `${value}` : undefined;
  if (text === undefined || text.length > (value < 0n ? limit + 1 : limit)) throw digitLimitError("");
  return text;
}

/** As `bin`, `oct` and `hex` write it. */
export function prefixedDigits(value: Int, radix: number, prefix: string): string {
  return value < 0 ? `-${prefix}${(-value).toString(radix)}` : prefix + value.toString(radix);
}
