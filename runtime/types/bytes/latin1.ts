// Bytes as a string of the characters U+0000 to U+00FF, and back.

/** The same memory as a Node Buffer, which converts long runs many times faster than a loop can. */
export function nodeView(data: Uint8Array): Buffer | undefined {
  return (globalThis as Partial<typeof globalThis>).Buffer?.from(data.buffer, data.byteOffset, data.length);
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

export function latin1Text(data: Uint8Array): string {
  return (data.length > 64 ? nodeView(data)?.toString("latin1") : undefined) ?? textFromUnits(data);
}

export function latin1Bytes(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  if (text.length > 128 && nodeView(data)?.write(text, "latin1")) return data;
  for (let offset = 0; offset < text.length; offset++) data[offset] = text.charCodeAt(offset);
  return data;
}
