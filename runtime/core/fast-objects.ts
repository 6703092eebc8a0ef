// V8 turns an object into a hash table when it gains many properties or has one redefined, and then inlines no access
// to it, or to anything that inherits from it.

function Holder(): void {}

/** Using the object as a prototype, and then enumerating it, turns it back. */
export function keepFast(object: object): void {
  Holder.prototype = object;
  for (const _ in object) break;
}
