// When a test can succeed. If nothing but tests refers to a class, then nothing makes an instance of it, the tests all
// fail, and the code behind them is dead:
//
//   if (value instanceof PyBytes) return decode(value);     is kept only in a program that has bytes
import * as t from "@babel/types";
import { ANY_METHOD, type Fact, spelledFact } from "../../../src/link/graph.ts";
import { type Declarations, calleeName } from "./declarations.ts";

/** Each group must have a fact that holds. No groups: always. */
export type Needs = Fact[][];

/** These take a value or a class, and a class that it must descend from. */
const SUBTYPE_TESTS = new Set(["hasType", "isError", "isSubtype"]);

function hasNoEffects(node: t.Node): boolean {
  if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
    return hasNoEffects(node.object) && hasNoEffects(node.property);
  }
  if (calleeName(node) === "typeOf") return (node as t.CallExpression).arguments.every(hasNoEffects);
  return node.type === "Identifier" || node.type === "ThisExpression" || node.type === "NumericLiteral";
}

export class Conditions {
  readonly #declarations: Declarations;

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  /** For `isLinked` and `isSpelled`: the facts of which any makes it true. */
  question(node: t.Node): Fact[] | undefined {
    const [subject] = node.type === "CallExpression" ? node.arguments : [];
    if (calleeName(node) === "isLinked" && t.isIdentifier(subject)) return [subject.name];
    return calleeName(node) === "isSpelled" && t.isStringLiteral(subject)
      ? [spelledFact(subject.value), ANY_METHOD]
      : undefined;
  }

  /** If the node does nothing but test for one class: the class, and the test's result when there is no such class. */
  classTest(node: t.Node): { variable: string; otherwise: boolean } | undefined {
    let operands: t.Node[] = [];
    if (node.type === "BinaryExpression" && /^(instanceof|===|!==)$/.test(node.operator))
      operands = [node.left, node.right];
    if (node.type === "CallExpression" && SUBTYPE_TESTS.has(calleeName(node) ?? "")) operands = node.arguments;
    const variable = this.#declarations.classOrType(operands[1]);
    if (variable === undefined || !hasNoEffects(operands[0]) || this.#declarations.classOrType(operands[0]))
      return undefined;
    return { variable, otherwise: t.isBinaryExpression(node, { operator: "!==" }) };
  }

  /** What must hold for `test` to be truthy, or to be falsy. */
  needs(test: t.Node, outcome: boolean, depth = 0): Needs {
    const facts = this.question(test);
    if (facts) return outcome ? [facts] : [];
    const simple = this.classTest(test);
    if (simple) return simple.otherwise === outcome ? [] : [[simple.variable]];
    if (t.isUnaryExpression(test, { operator: "!" })) return this.needs(test.argument, !outcome, depth);
    if (test.type === "LogicalExpression" && test.operator !== "??") {
      const [left, right] = [this.needs(test.left, outcome, depth), this.needs(test.right, outcome, depth)];
      const needsBoth = (test.operator === "&&") === outcome;
      return needsBoth ? [...left, ...right] : left.flatMap((one) => right.map((other) => [...one, ...other]));
    }
    // A predicate, such as `isDict(value)`, needs what its body does.
    const body =
      test.type === "CallExpression" &&
      test.callee.type === "Identifier" &&
      this.#declarations.returnedBy(test.callee.name);
    return body && depth < 3 ? this.needs(body, outcome, depth + 1) : [];
  }
}

/** Whether control never reaches the statement's end. */
export function jumpsAway(statement: t.Statement): boolean {
  if (statement.type === "BlockStatement") return statement.body.length > 0 && jumpsAway(statement.body.at(-1)!);
  return t.isCompletionStatement(statement);
}
