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

type Wrapper = new () => NativeParser;

/**
 * The package's JavaScript patches its addon, which breaks when that is done twice. A module registry of its own, as
 * each jest file has, shares the addon but runs the JavaScript again. So the first result is kept on the addon.
 */
function loadWrapper(require: NodeJS.Require): Wrapper {
  const folder = require.resolve("tree-sitter/package.json").slice(0, -"/package.json".length);
  const addon = (require("node-gyp-build") as (folder: string) => { wrapper?: Wrapper })(folder);
  return (addon.wrapper ??= require("tree-sitter") as Wrapper);
}

/** Throws where the optional native binding is missing, or was built for another system. */
export function createNativeEngine(require: NodeJS.Require): Engine {
  const parser = new (loadWrapper(require))();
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
