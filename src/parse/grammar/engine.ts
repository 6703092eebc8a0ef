/** The part of a tree cursor that the native and the WebAssembly bindings of tree-sitter share. */
export interface Cursor {
  readonly nodeType: string;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

/** tree-sitter with the Python grammar. */
export interface Engine {
  /** Gives what `read` makes of the tree of `text`, or `null` if `text` has an error. */
  parse<Result>(text: string, read: (cursor: Cursor) => Result): Result | null;
  /** Parses `text` and passes each line of tree-sitter's log to `log`. The input ends early once `log` gives `true`. */
  trace(text: string, log: (message: string) => boolean): void;
}

/** How many characters the bindings are given at a time while tracing. */
export const TRACE_CHUNK = 64;
