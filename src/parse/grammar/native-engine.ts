import { type Cursor, type Engine, TRACE_CHUNK } from "./engine.ts";

/** What is used of the `tree-sitter` package. Its own types are missing wherever it failed to install. */
interface NativeParser {
  setLanguage(language: unknown): void;
  setLogger(log: ((message: string, fields: Record<string, string>) => void) | null): void;
  reset(): void;
  parse(
    input: string | ((offset: number) => string),
    oldTree?: null,
    options?: { progressCallback: (offset: number, hasError: boolean) => boolean },
  ): { rootNode: { hasError: boolean }; walk(): Cursor } | null | undefined;
}

/** Throws where the optional native binding is missing, or was built for another system. */
export function createNativeEngine(require: (name: string) => unknown): Engine {
  const parser = new (require("tree-sitter") as new () => NativeParser)();
  parser.setLanguage(require("tree-sitter-python"));
  return {
    parse(text, read) {
      const tree = parser.parse(text, null, { progressCallback: (_, hasError) => hasError });
      if (!tree) parser.reset();
      return !tree || tree.rootNode.hasError ? null : read(tree.walk());
    },
    trace(text, log) {
      let done = false;
      parser.setLogger((message, fields) => {
        done ||= log(
          `${message} ${Object.entries(fields)
            .map((field) => field.join(":"))
            .join(", ")}`,
        );
      });
      parser.parse((offset) => (done ? "" : text.slice(offset, offset + TRACE_CHUNK)));
      parser.setLogger(null);
    },
  };
}
