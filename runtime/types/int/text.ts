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

/** For each radix, the digits of 0 to 4095, and then the same with leading zeros. */
const groups: string[][] = [];

/** As `bin`, `oct` and `hex` write it. */
export function prefixedDigits(value: Int, radix: number, prefix: string): string {
  if (value < 0) return `-${prefixedDigits(-value, radix, prefix)}`;
  if (typeof value === "bigint") return prefix + value.toString(radix);
  // The engine is slow at these radixes, so twelve bits at a time are looked up.
  const table = (groups[radix] ??= Array.from({ length: 8192 }));
  let text = "";
  let rest = value;
  for (; rest >= 4096; rest = Math.floor(rest / 4096)) {
    text = (table[4096 + (rest & 4095)] ??= (4096 + (rest & 4095)).toString(radix).slice(1)) + text;
  }
  return prefix + (table[rest] ??= rest.toString(radix)) + text;
}
