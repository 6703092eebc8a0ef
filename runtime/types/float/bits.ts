// The binary form of a double: its sign, exponent and significand.

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const powers = /* @__PURE__ */ new Float64Array(2048);

/** Whether the sign bit is set, also in -0 and NaN. */
export function signBit(x: number): boolean {
  view.setFloat64(0, x, true);
  return view.getInt32(4, true) < 0;
}

export function copySign(magnitude: number, sign: number): number {
  return signBit(magnitude) === signBit(sign) ? magnitude : -magnitude;
}

/** `2 ** exponent`, for an exponent from -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (powers[exponent + 1023] === 0) fillPower(exponent + 1023);
  return powers[exponent + 1023];
}

/** Reading a double straight after writing its halves stalls the processor, so each is kept. */
function fillPower(biased: number): void {
  view.setInt32(0, 0, true);
  view.setInt32(4, biased << 20, true);
  powers[biased] = view.getFloat64(0, true);
}

/** `floor(log2(abs(x)))`, for a finite `x` other than zero. */
export function exponentOf(x: number): number {
  view.setFloat64(0, x, true);
  const biased = (view.getInt32(4, true) >>> 20) & 0x7ff;
  return biased === 0 && x !== 0 ? exponentOf(x * 18446744073709551616) - 64 : biased - 1023;
}

/** `x * 2 ** exponent`, rounded once. */
export function ldexp(x: number, exponent: number): number {
  return exponent >= -1022 && exponent <= 1023 ? x * powerOfTwo(exponent) : scaleInSteps(x, exponent);
}

function scaleInSteps(x: number, exponent: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  if (Math.abs(exponent) > 2200) return x * (exponent > 0 ? Infinity : 0);
  // A step down leaves room for all 53 bits, so that only the last step can round to a subnormal.
  const step = exponent > 0 ? 1023 : -969;
  return ldexp(x * powerOfTwo(step), exponent - step);
}

/** A finite `x` as `significand * 2 ** exponent`. */
export function decompose(x: number): [significand: bigint, exponent: number] {
  const exponent = Math.max(exponentOf(x) - 52, -1074);
  return [BigInt(ldexp(x, -exponent)), exponent];
}

/** The double's place in the sequence of all doubles, with both zeros at 0. */
export function ordinalOf(x: number): bigint {
  view.setFloat64(0, Math.abs(x));
  return x < 0 ? -view.getBigInt64(0) : view.getBigInt64(0);
}

export function fromOrdinal(ordinal: bigint): number {
  view.setBigInt64(0, ordinal < 0n ? -ordinal : ordinal);
  return ordinal < 0n ? -view.getFloat64(0) : view.getFloat64(0);
}
