import { parse } from "@babel/parser";
import * as t from "@babel/types";
import type { RuntimeGraph, Unit } from "../../../src/link/graph.ts";
import { requireCallsForConstructors } from "./constructors.ts";
import { Declarations, declaredBy } from "./declarations.ts";
import { findOptionalMethods } from "./methods.ts";
import { listLinkedBuiltins, openTablesToComputedNames } from "./module-members.ts";
import { Owners } from "./owners.ts";
import { PieceCutter } from "./pieces.ts";

/** The variable that a statement completes: `__export(namespace, ...)` or `Thing.field = ...`. */
function completedBy(statement: t.Statement): string | undefined {
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  let target: t.Node | undefined;
  if (expression.type === "AssignmentExpression") target = expression.left;
  if (expression.type === "CallExpression" && t.isIdentifier(expression.callee, { name: "__export" })) {
    target = expression.arguments[0];
  }
  while (target?.type === "MemberExpression") target = target.object;
  return target?.type === "Identifier" ? target.name : undefined;
}

function importUnits(statement: t.ImportDeclaration, file: string): Unit[] {
  return statement.specifiers.map((specifier) => {
    const { name } = specifier.local;
    const unit = { file, keptBy: [name], implies: [] };
    if (specifier.type === "ImportNamespaceSpecifier") {
      return { ...unit, code: [`import * as ${name} from "${statement.source.value}";`] };
    }
    const imported = specifier.type === "ImportSpecifier" ? (specifier.imported as t.Identifier).name : "default";
    return { ...unit, importedFrom: statement.source.value, code: [`${imported} as ${name}`] };
  });
}

/** esbuild names each file in a comment before its code. */
function withFiles(body: t.Statement[], source: string): [t.Statement, file: string][] {
  let file = "(bundler)";
  return body.map((statement, index) => {
    const before = source.slice(body[index - 1]?.end ?? 0, statement.start!);
    return [statement, (file = [...before.matchAll(/^\/\/ (\S+)$/gm)].at(-1)?.[1] ?? file)];
  });
}

/** Splits the runtime, bundled into one ES module, into units. By the runtime's convention, declarations are pure. */
export function splitIntoUnits(source: string): RuntimeGraph {
  const { body } = parse(source, { sourceType: "module", attachComment: false }).program;
  const statements = withFiles(body, source);
  const declarations = new Declarations(statements);
  const cutter = new PieceCutter(source, declarations, findOptionalMethods(statements));
  const graph: RuntimeGraph = { units: [], exports: {} };
  const effects: Unit[] = [];

  for (const [statement, file] of statements) {
    if (statement.type === "ImportDeclaration") graph.units.push(...importUnits(statement, file));
    else if (statement.type === "ExportNamedDeclaration") {
      for (const { exported, local } of statement.specifiers as t.ExportSpecifier[]) {
        graph.exports[(exported as t.Identifier).name] = local.name;
      }
    } else {
      const completed = completedBy(statement);
      const keptBy = completed !== undefined && declarations.has(completed) ? [completed] : declaredBy(statement);
      const unit = { file, keptBy, ...cutter.cut(statement, file) };
      unit.implies = unit.implies.filter((fact) => !keptBy.includes(fact));
      graph.units.push(unit);
      if (keptBy.length === 0) effects.push(unit);
    }
  }
  // Packages do have effects, such as a loop that fills a table. Those go with anything from their file.
  for (const effect of effects) {
    effect.keptBy = graph.units.flatMap((unit) =>
      unit.file === effect.file && !effects.includes(unit) ? unit.keptBy : [],
    );
  }
  const owners = new Owners(graph);
  requireCallsForConstructors(graph, declarations, owners);
  openTablesToComputedNames(graph, declarations, owners);
  listLinkedBuiltins(graph);
  return graph;
}
