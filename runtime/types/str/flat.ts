// The engine keeps `a + b` as a tree until it is read. Formatted text is often stored unread, and the tree then takes
// several times the memory, which the collector must copy.

const sink = /* @__PURE__ */ new Uint16Array(1);

/** The same text, in one piece if it is short. A long one may be growing, and is better copied once. */
export function flat(text: string): string {
  if (text.length > 12 && text.length < 256) sink[0] = text.charCodeAt(0);
  return text;
}
