// `class`. The body is a function that fills a namespace, which the metaclass then makes a class of.
import type { ClassDef } from "../parse/ast.ts";
import { keepsAnnotations } from "./annotations.ts";
import { lowerCallParts } from "./calls.ts";
import type { Context } from "./context.ts";
import { functionName, hoistCode, lowerFrame } from "./frames.ts";
import { firstLineOf, lowerDecorated } from "./functions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerStatements } from "./statements.ts";
import { withTypeParams } from "./type-params.ts";
import { classCell, classNamespace } from "./variables.ts";

function makeClass(context: Context, node: ClassDef, typeParams?: Expression): Expression {
  const { analysis, staticAttributes } = context.file;
  const scope = analysis.scopes.of(node);
  const doc = context.docstring(node.body);
  const details = js.options({ doc: doc === undefined ? undefined : js.string(doc) });
  const code = hoistCode(context, node.name, { qualname: scope.qualname, line: firstLineOf(node), details });
  const annotated =
    analysis.annotatedClasses.has(node) && !analysis.stringifiesAnnotations && keepsAnnotations(context, scope);
  const annotations = annotated ? context.variable(js.array([]), "$annotations") : undefined;
  const [, bases, keywords] = lowerCallParts(context, js.NULL, { args: node.bases, keywords: node.keywords });

  const assigned = new Set<string>();
  staticAttributes.set(scope, assigned);
  const body = lowerFrame(context, scope, code, (inner) => {
    inner.annotations = annotations;
    lowerStatements(inner, node.body);
  });
  const extras = js.options({
    usesCell: scope.usesClassCell ? js.boolean(true) : undefined,
    annotations: annotations && js.arrow([], annotations),
    typeParams,
    staticAttributes: assigned.size > 0 ? js.strings([...assigned].sort()) : undefined,
  });
  const fill = js.func(functionName(node.name), [classNamespace(scope), classCell(scope)], body);
  return context.runtime("buildClass", code, fill, bases, ...js.optionalArguments(keywords, extras));
}

export function lowerClassDef(context: Context, node: ClassDef): void {
  lowerDecorated(context, node, () =>
    node.type_params.length === 0
      ? makeClass(context, node)
      : withTypeParams(context, node, (inner, typeParams) => makeClass(inner, node, typeParams)),
  );
}
