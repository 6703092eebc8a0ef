// `import` and `from ... import`.
import type { Import, ImportFrom } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import { LOCALS, storeName } from "./variables.ts";

export function lowerImport(context: Context, { names }: Import): void {
  for (const { name, asname } of names) {
    const [top, ...path] = name.split(".");
    const written = path.length === 0 ? context.scope.mangle(name) : name;
    const root = context.runtime("importName", context.globals, js.string(written), js.NULL, js.number(0));
    const module =
      asname === null
        ? root
        : path.reduce((parent, part) => context.runtime("importFrom", parent, js.string(part)), root);
    context.run(storeName(context, asname ?? top, module));
  }
}

export function lowerImportFrom(context: Context, { module, names, level }: ImportFrom): void {
  const wanted = js.strings(names.map(({ name }) => name));
  const imported = context.runtime("importName", context.globals, js.string(module ?? ""), wanted, js.number(level));
  if (names[0].name === "*") {
    return context.run(
      context.runtime("importStar", context.file.options.mode === "module" ? context.globals : LOCALS, imported),
    );
  }
  const source = names.length === 1 ? imported : context.keep(imported, "$from");
  for (const { name, asname } of names) {
    context.run(
      storeName(context, asname ?? name, context.runtime("importFrom", source, js.string(context.scope.mangle(name)))),
    );
  }
}
