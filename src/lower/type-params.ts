// Type parameters and `type` aliases (PEP 695 and 696).
import type { AsyncFunctionDef, ClassDef, Expr, FunctionDef, TypeAlias, TypeParam } from "../parse/ast.ts";
import { lowerLazy } from "./annotations.ts";
import type { Context } from "./context.ts";
import { UNIT } from "./frames.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { localsOf, placeOf, storeName } from "./variables.ts";

function lowerTypeParam(context: Context, param: TypeParam): Expression {
  const lazy = (node: Expr | null): Expression | undefined => (node ? lowerLazy(context, node) : undefined);
  const name = js.string(param.name);
  if (param.kind !== "TypeVar") {
    return context.runtime(
      param.kind === "ParamSpec" ? "paramSpec" : "typeVarTuple",
      name,
      ...js.optionalArguments(lazy(param.default_value)),
    );
  }
  const limits = param.bound?.kind === "Tuple" ? [undefined, lazy(param.bound)] : [lazy(param.bound), undefined];
  return context.runtime("typeVar", name, ...js.optionalArguments(...limits, lazy(param.default_value)));
}

/** Lowers a definition in a block that holds its type parameters. */
export function withTypeParams(
  outer: Context,
  node: FunctionDef | AsyncFunctionDef | ClassDef | TypeAlias,
  define: (context: Context, typeParams: Expression) => Expression,
): Expression {
  const context = outer.within(outer.file.analysis.scopes.typeParamsOf(node));
  const result = outer.variable();
  const body = context.block(() => {
    context.emitAll(js.declareAll("let", localsOf(context.scope)));
    for (const param of node.type_params) context.run(storeName(context, param.name, lowerTypeParam(context, param)));
    const params = node.type_params.map(({ name }) => placeOf(context, context.scope.resolve(name))!);
    context.run(js.assign(result, define(context, context.runtime("tuple", js.array(params)))));
  });
  outer.emit(js.block(body));
  return result;
}

export function lowerTypeAlias(outer: Context, node: TypeAlias): void {
  const define = (context: Context, typeParams: Expression): Expression => {
    const value = lowerLazy(context.within(context.file.analysis.scopes.of(node)), node.value);
    return context.runtime("typeAlias", UNIT, js.string(node.name.id), typeParams, value);
  };
  const alias =
    node.type_params.length > 0 ? withTypeParams(outer, node, define) : define(outer, outer.runtime("emptyTuple"));
  outer.run(storeName(outer, node.name.id, alias));
}
