/** A 64-bit checksum to name things by. Loading `node:crypto` takes longer than this does. */
export function checksum(bytes: Uint8Array): string {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2);
  let low = bytes.length;
  let high = 0x9e3779b9 | 0;
  for (let i = 0; i < words.length; i++) {
    low = Math.imul(low ^ words[i], 0x85ebca6b);
    low ^= low >>> 15;
    high = (Math.imul(high, 0xc2b2ae35) + low) | 0;
  }
  for (let i = words.length * 4; i < bytes.length; i++) {
    low = Math.imul(low ^ bytes[i], 0x85ebca6b);
    high = (Math.imul(high, 0xc2b2ae35) + low) | 0;
  }
  return (high >>> 0).toString(16).padStart(8, "0") + (low >>> 0).toString(16).padStart(8, "0");
}
