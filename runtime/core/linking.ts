/**
 * Always true, but a build takes it as false if nothing else in the program uses `declaration`, and drops the code
 * behind the test. So write it only where that code cannot run otherwise:
 *
 *   isLinked(def) && value.code !== undefined     // only `def` makes a value with a `code`
 */
export function isLinked(_declaration: unknown): boolean {
  return true;
}

/** Like `isLinked`, for an attribute name that the program's Python code spells out, or may compute. */
export function isSpelled(_name: string): boolean {
  return true;
}

/** A string that a build is not to take for the name of an attribute, which would keep that of every type. */
export function unlinked(text: string): string {
  return text;
}
