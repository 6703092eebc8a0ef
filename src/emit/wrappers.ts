// What surrounds a module's factory. Nodes are plain objects, since Babel's builders are slow to load and to run.
import type * as t from "@babel/types";
import type { LoweredModule } from "../lower/index.ts";
import { BUILTINS_SPECIFIER, RUNTIME_SPECIFIER } from "./specifiers.ts";

const identifier = (name: string): t.Identifier => ({ type: "Identifier", name });

function importFrom(specifier: string, specifiers: t.ImportDeclaration["specifiers"]): t.ImportDeclaration {
  return { type: "ImportDeclaration", specifiers, source: { type: "StringLiteral", value: specifier } };
}

function program(sourceType: t.Program["sourceType"], body: t.Statement[]): t.Program {
  return { type: "Program", sourceType, body, directives: [] };
}

//   import { add as $add } from "py2js/runtime";
//   import * as $builtins from "py2js/runtime/builtins";
//   export default function ($module) { ... }
export function wrapAsModule({ factory, helpers, builtins }: LoweredModule): t.Program {
  const body: t.Statement[] = [];
  const specifiers = [...helpers].toSorted().map((name): t.ImportSpecifier => {
    return { type: "ImportSpecifier", imported: identifier(name), local: identifier(`$${name}`) };
  });
  if (specifiers.length > 0) body.push(importFrom(RUNTIME_SPECIFIER, specifiers));
  if (builtins.size > 0) {
    body.push(importFrom(BUILTINS_SPECIFIER, [{ type: "ImportNamespaceSpecifier", local: identifier("$builtins") }]));
  }
  body.push({ type: "ExportDefaultDeclaration", declaration: { ...factory, type: "FunctionDeclaration" } });
  return program("module", body);
}

//   (function ($runtime, $builtins) { "use strict"; const { add: $add } = $runtime; return (function ($module) { ... }); })
export function wrapAsScript({ factory, helpers }: LoweredModule): t.Program {
  const properties = [...helpers].toSorted().map((name): t.ObjectProperty => {
    const [key, value] = [identifier(name), identifier(`$${name}`)];
    return { type: "ObjectProperty", key, value, computed: false, shorthand: false };
  });
  const bindHelpers: t.VariableDeclaration = {
    type: "VariableDeclaration",
    kind: "const",
    declarations: [
      { type: "VariableDeclarator", id: { type: "ObjectPattern", properties }, init: identifier("$runtime") },
    ],
  };
  const wrapper: t.FunctionExpression = {
    type: "FunctionExpression",
    params: [identifier("$runtime"), identifier("$builtins")],
    generator: false,
    async: false,
    body: {
      type: "BlockStatement",
      directives: [{ type: "Directive", value: { type: "DirectiveLiteral", value: "use strict" } }],
      // V8 compiles a function in parentheses at once, and so parses it once, not twice.
      body: [
        bindHelpers,
        { type: "ReturnStatement", argument: { type: "ParenthesizedExpression", expression: factory } },
      ],
    },
  };
  return program("script", [{ type: "ExpressionStatement", expression: wrapper }]);
}
