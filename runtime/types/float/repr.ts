/** `repr(value)`. JavaScript finds the same shortest digits as CPython, and only lays them out differently. */
export function floatRepr(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e16) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (size === 0) return 1 / value < 0 ? "-0.0" : "0.0";
  if (size < Infinity) return padExponent(value.toExponential());
  return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
}

/** Python writes at least two digits of an exponent. */
export function padExponent(text: string): string {
  return text.at(-3) === "e" ? `${text.slice(0, -1)}0${text.at(-1)}` : text;
}
