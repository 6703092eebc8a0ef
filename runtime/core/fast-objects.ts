// V8 turns an object into a hash table when it gains many properties or has one redefined, and then inlines no access
// to it, or to anything that inherits from it.

function Holder(): void {}

/** Using the object as a prototype, and then enumerating it, turns it back. */
export function keepFast(object: object): void {
  Holder.prototype = object;
  for (const _ in object) break;
}

/**
 * An empty constructor whose instances can take some fifty properties and stay fast. V8 sizes the first instances by the
 * stores that it counts in the text, and later ones by what those came to hold.
 */
export function roomyConstructor(): () => void {
  return function (this: { a?: 0 }, never?: 0) {
    if (never === 0) {
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = never;
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = never;
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = never;
    }
  };
}
