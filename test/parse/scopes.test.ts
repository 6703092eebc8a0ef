import { expect, test } from "@jest/globals";
import { analyzeScopes, type Scope, type ScopeNode } from "../../src/analyze/scopes.ts";
import type { Node } from "../../src/parse/ast.ts";
import { forEachChild } from "../../src/parse/walk.ts";
import { parser } from "./support.ts";

/** The scopes of `source` by their qualified names. */
function scopesOf(source: string): Record<string, Scope> {
  const { tree } = parser.parse(source);
  const scopes = analyzeScopes(tree);
  const found: Record<string, Scope> = {};
  const visit = (node: Node): void => {
    const scope = scopes.of(node as ScopeNode);
    if (scope) found[scope.qualname] = scope;
    forEachChild(node, visit);
  };
  visit(tree);
  return found;
}

test("only code that runs apart captures a variable", () => {
  const { f } = scopesOf("def f(a, b, c, d, e):\n [a for _ in b]\n (c for _ in b)\n def g(x: d): pass\n y: e");
  expect([...f.variables.values()].filter(({ captured }) => captured).map(({ name }) => name)).toEqual(["c", "d"]);
});

test("a walrus binds outside its comprehension", () => {
  const { f } = scopesOf("def f():\n [a := 1 for _ in x]\n (b := 1 for _ in x)");
  expect(f.resolve("a")).toMatchObject({ scope: { name: "f" }, assignedByInner: false });
  expect(f.resolve("b")).toMatchObject({ scope: { name: "f" }, assignedByInner: true });
});

test("functions skip the class around them, and a name that a class binds skips the function around it", () => {
  const scopes = scopesOf("def f(x, y):\n class C:\n  x = y\n  def m(self): return x, super()");
  const cls = scopes["f.<locals>.C"];
  expect(scopes["f.<locals>.C.m"].resolve("x").scope.name).toBe("f");
  expect(["x", "y"].map((name) => cls.resolveOutside(name).scope.name)).toEqual(["<module>", "f"]);
  expect(cls.usesClassCell).toBe(true);
});

test("private names are mangled, and declarations send names elsewhere", () => {
  const scopes = scopesOf("class _A:\n def m(self, __p):\n  global g\n  def g(): nonlocal __p; del __p");
  expect(scopes.g.resolve("__p")).toMatchObject({
    name: "_A__p",
    isParameter: true,
    deleted: true,
    assignedByInner: true,
  });
  expect(scopes["<module>"].resolve("g").bindings).toHaveLength(1);
});

test("awaiting in a comprehension makes the code around it asynchronous, but not through a generator expression", () => {
  const scopes = scopesOf("a = lambda: [await x for x in y]\ndef f(): return (await x for x in y)");
  expect([scopes["<lambda>"].isAsync, scopes.f.isAsync, scopes["f.<locals>.<genexpr>"].isAsync]).toEqual([
    true,
    false,
    true,
  ]);
});

test("`__class__` reaches a class through a function, but not through a comprehension alone", () => {
  expect(scopesOf("class C: [__class__ for _ in x]").C.usesClassCell).toBe(false);
  expect(scopesOf("class C: [lambda: __class__ for _ in x]").C.usesClassCell).toBe(true);
});
