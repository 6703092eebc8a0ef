import { describe, expect, test } from "@jest/globals";
import { unparse } from "../../src/parse/unparse.ts";
import type { ExprStmt } from "../../src/parse/ast.ts";
import { outline, parser } from "./support.ts";

const tree = (source: string) => parser.parse(source, { syntaxOnly: true }).tree.body;

describe("code that tree-sitter-python misreads or rejects", () => {
  test.each([
    ["a ^ b & c", "BinOp(a BitXor BinOp(b BitAnd c))"],
    ["await x ** 2", "BinOp(Await(x) Pow 2)"],
    ["[*range(4)]", "List([Starred(Call(range [4]))])"],
    ["*a.b, c", "Tuple([Starred(Attribute(a b)) c])"],
    ["x = *[1], 2", "Assign([x] Tuple([Starred(List([1])) 2]))"],
    ["(x := a if b else c)", "NamedExpr(x IfExp(a b c))"],
    ["type(x).y = 1", "Assign([Attribute(Call(type [x]) y Store)] 1)"],
    ['f"{x:=5}"', "JoinedStr([FormattedValue(x -1 JoinedStr([=5]))])"],
    ['f"{x:=^10}"', "JoinedStr([FormattedValue(x -1 JoinedStr([=^10]))])"],
    ["with x if y else z as w: pass", "With([withitem(IfExp(x y z) w)] [Pass()])"],
    ["print >>f", "BinOp(print RShift f)"],
    ["(a) = 1", "Assign([a] 1)"],
    ["match s:\n case -1: pass", "Match(s [match_case(MatchValue(UnaryOp(USub 1)) [Pass()])])"],
    ["match s:\n case A(x=y as z): pass", "Match(s [match_case(MatchClass(A [x] [MatchAs(MatchAs(y) z)]) [Pass()])])"],
    ["class A[T = int]: pass", "ClassDef(A [TypeVar(T int)] [Pass()])"],
    ["x: a[b].c = 1", "AnnAssign(x Attribute(Subscript(a b) c) 1 true)"],
    ["def f(p: a[b:c].d): pass", "FunctionDef(f arguments([arg(p Attribute(Subscript(a Slice(b c)) d))]) [Pass()])"],
    ["if a:\n    x = (b +\nc)", "If(a [Assign([x] BinOp(b Add c))])"],
    ["if a:\n  @d\n# c\n  class B: pass", "If(a [ClassDef(B [Pass()] [d])])"],
    ["try: pass\nexcept A,: pass", "Try([Pass()] [ExceptHandler(Tuple([A]) [Pass()])])"],
    ["if a:\r  b\r", "If(a [b])"],
    ["𝔘 = ℌ", "Assign([U] H)"],
  ])("%j", (source, expected) => {
    expect(tree(source).map(outline)).toEqual([expected]);
  });
});

describe("extensions", () => {
  const pattern = (source: string, header = "") => outline(tree(`${header}match s:\n case ${source}: pass`).at(-1));

  test("defer is a keyword only where a name could not stand", () => {
    expect(tree("defer f(x); defer await g(); defer(x); defer = 1; defer.x; defer in y").map(outline)).toEqual([
      "Defer(Call(f [x]) false)",
      "Defer(Call(g) true)",
      "Call(defer [x])",
      "Assign([defer] 1)",
      "Attribute(defer x)",
      "Compare(defer [In] [y])",
    ]);
  });

  test("`name as T` is a type guard only for a class that the file knows", () => {
    expect(pattern("n as int")).toContain("MatchTypeGuard(n int)");
    expect(pattern("n as Path", "from pathlib import Path\n")).toContain("MatchTypeGuard(n Path)");
    expect(pattern("n as point", "class point: pass\n")).toContain("MatchTypeGuard(n point)");
    for (const other of ["n as Other", "_ as int", "1 as int", "(n) as int"])
      expect(pattern(other)).not.toContain("MatchTypeGuard");
    expect(outline(parser.parse("match s:\n case n as int: pass", { strict: true }).tree)).toContain(
      "MatchAs(MatchAs(n) int)",
    );
  });

  test("a guard may stand on the next line", () => {
    const expected = tree("match s:\n  case x if x > 0: y").map(outline);
    for (const indent of ["    ", "      ", "        "]) {
      expect(tree(`match s:\n  case x\n      if x > 0:\n${indent}y`).map(outline)).toEqual(expected);
    }
  });

  test("only a comment turns on concurrent comprehensions", () => {
    const directive = "# py2js: concurrent-comprehensions";
    expect(parser.parse(directive).tree.concurrentComprehensions).toBe(true);
    expect(parser.parse(`"""\n${directive}\n"""`).tree.concurrentComprehensions).toBe(false);
    expect(parser.parse(directive, { strict: true }).tree.concurrentComprehensions).toBe(false);
  });
});

test.each([
  "dict[str, int | None]",
  "(a + b) * -c ** d",
  "a[1:2, ::3]",
  "lambda x, /, y=1, *z, k: (x, y)",
  "f(*a, k=1, **b)",
  "[x for x, y in z if not x]",
  "1 .real",
  "1e309",
  "1e-07",
  `f'{x!r:>{w}} {{'`,
  `"it's"`,
  "b'\\x00'",
  "a if b else (c := d)",
])("unparse keeps %s", (source) => {
  expect(unparse((tree(source)[0] as ExprStmt).value)).toBe(source);
});
