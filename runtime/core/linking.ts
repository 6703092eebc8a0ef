/**
 * Always true, but a build takes it as false if nothing else in the program uses `declaration`, and drops the code
 * behind the test. So write it only where that code cannot run otherwise:
 *
 *   isLinked(def) && value.code !== undefined     // only `def` makes a value with a `code`
 */
export function isLinked(_declaration: unknown): boolean {
  return true;
}
