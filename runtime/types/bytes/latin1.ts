// Bytes as a string of the characters U+0000 to U+00FF, and back.

interface NodeBuffer {
  from(
    buffer: ArrayBufferLike,
    offset: number,
    length: number,
  ): Uint8Array & { latin1Slice(): string; latin1Write(text: string): number };
}

/** Node converts long runs many times faster than a loop can. */
function nodeView(data: Uint8Array): ReturnType<NodeBuffer["from"]> | undefined {
  const view = (globalThis as unknown as { Buffer?: NodeBuffer }).Buffer?.from(
    data.buffer,
    data.byteOffset,
    data.length,
  );
  return view !== undefined && "latin1Slice" in view ? view : undefined;
}

/** A string from UTF-16 units, of which there may be more than a call can take. */
export function textFromUnits(units: Uint8Array | Uint16Array): string {
  const convert = (part: unknown): string => String.fromCharCode.apply(null, part as number[]);
  if (units.length <= 8192) return convert(units);
  let text = "";
  for (let start = 0; start < units.length; start += 8192) text += convert(units.subarray(start, start + 8192));
  return text;
}

export function latin1Text(data: Uint8Array): string {
  return (data.length > 64 ? nodeView(data)?.latin1Slice() : undefined) ?? textFromUnits(data);
}

export function latin1Bytes(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  if (text.length > 128 && nodeView(data)?.latin1Write(text)) return data;
  for (let offset = 0; offset < text.length; offset++) data[offset] = text.charCodeAt(offset);
  return data;
}
