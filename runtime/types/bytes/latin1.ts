// Bytes as a string of the characters U+0000 to U+00FF, and back.

/** The same memory as a Node Buffer, which converts long runs many times faster than a loop can. */
export function nodeView(data: Uint8Array): Buffer | undefined {
  return (globalThis as Partial<typeof globalThis>).Buffer?.from(data.buffer, data.byteOffset, data.length);
}

/** Methods of Node's Buffer that take any Uint8Array, and so save making a Buffer. */
interface Converters {
  latin1Slice?(this: Uint8Array, start: number, end: number): string;
  latin1Write?(this: Uint8Array, text: string, start: number, length: number): number;
}

let converters: Converters | undefined;

function hostConverters(): Converters {
  return (converters ??= ((globalThis as Partial<typeof globalThis>).Buffer?.prototype ?? {}) as Converters);
}

/** A string from UTF-16 units, of which there may be more than a call can take. */
export function textFromUnits(units: Uint8Array | Uint16Array | number[], start = 0, end = units.length): string {
  let text = "";
  for (let at = start; at < end;) {
    // A plain array is spread several times faster than a typed one.
    const part = new Array<number>(Math.min(4096, end - at));
    for (let count = 0; count < part.length; count++) part[count] = units[at++];
    text += String.fromCharCode(...part);
  }
  return text;
}

export function latin1Text(data: Uint8Array, start = 0, end = data.length): string {
  if (end - start > 12) return hostConverters().latin1Slice?.call(data, start, end) ?? textFromUnits(data, start, end);
  // The engine copies strings this short as it joins them.
  let text = "";
  let at = start;
  for (; at + 4 <= end; at += 4) text += String.fromCharCode(data[at], data[at + 1], data[at + 2], data[at + 3]);
  for (; at < end; at++) text += String.fromCharCode(data[at]);
  return text;
}

/** Copies the text into `data`, which has room for it. */
export function writeLatin1(text: string, data: Uint8Array, start: number): void {
  if (text.length > 48 && data.length > 64 && hostConverters().latin1Write?.call(data, text, start, text.length))
    return;
  for (let offset = 0; offset < text.length; offset++) data[start + offset] = text.charCodeAt(offset);
}

export function latin1Bytes(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  writeLatin1(text, data, 0);
  return data;
}
