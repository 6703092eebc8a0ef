/** A token that fits no rule, and for which a better message than "invalid syntax" may yet be found. */
export class UnexpectedToken extends Error {
  readonly index: number;
  /** The `try` that this token leaves without a handler, if that is the fault. */
  readonly unfinishedTry: number | undefined;

  constructor(index: number, unfinishedTry?: number) {
    super("unexpected token");
    this.index = index;
    this.unfinishedTry = unfinishedTry;
  }
}
