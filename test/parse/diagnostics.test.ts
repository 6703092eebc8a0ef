import { describe, expect, test } from "@jest/globals";
import { renderDiagnostic } from "../../src/diagnostics/index.ts";
import { errorOf, parser } from "./support.ts";

const rendered = (source: string, strict = false) => renderDiagnostic(errorOf(source, { filename: "a.py", strict })!);

test("an error has CPython's layout, with a caret that counts characters", () => {
  expect(rendered("if x:\n    f('😀', a b)\n").split("\n")).toEqual([
    '  File "a.py", line 2',
    "    f('😀', a b)",
    "           ^^^",
    "SyntaxError: invalid syntax. Perhaps you forgot a comma?",
  ]);
});

test("a very long line is cut down to the place", () => {
  const [, text, caret] = rendered(`x = [${"1, ".repeat(5000)}$]`).split("\n");
  expect(text.length).toBeLessThan(300);
  expect(text[caret.indexOf("^")]).toBe("$");
});

test.each([
  ["print 'a'", "Python 2"],
  ["a <> b", "Python 2"],
  ["x = “a”", "typographic quote"],
  ["x =\u00A01", "no-break"],
  ["defer f()", "`try`/`finally`"],
  ["def f(): defer x.y", "`defer f(x)`"],
])("%j gets a hint", (source, hint) => {
  expect(errorOf(source)?.hint).toContain(hint);
});

test("`defer await` needs a coroutine", () => {
  expect(errorOf("def f(): defer await g()")?.message).toBe("'defer await' outside async function");
});

test.each([
  ["def f(): defer g()", "'defer'"],
  ["match x:\n case 1\n   if y:\n  pass", "a guard on the line after"],
  ["f = lambda: await g()", "'await' in a lambda"],
])("strict mode refuses %j by name", (source, name) => {
  expect(errorOf(source)).toBeNull();
  expect(rendered(source, true)).toMatch(new RegExp(`${name}.* is a py2js extension`));
});

test.each([
  ['"\\d"', '"\\d" is an invalid escape sequence.'],
  ['f"\\{x}"', '"\\{" is an invalid escape sequence.'],
  ['b"\\777"', '"\\777" is an invalid octal escape sequence.'],
  ["x is 1", `"is" with 'int' literal. Did you mean "=="?`],
  ["1if x else 2", "invalid decimal literal"],
  ["assert (x, 'm')", "assertion is always true"],
  ["[(1, 2) (3, 4)]", "'tuple' object is not callable"],
  ["[[1] [2, 3]]", "list indices must be integers or slices, not tuple"],
  ["def f():\n try: pass\n finally: return", "'return' in a 'finally' block"],
  ["while x:\n try: pass\n finally: break", "'break' in a 'finally' block"],
])("%j is warned of", (source, message) => {
  expect(parser.parse(source).warnings).toMatchObject([
    { exception: "SyntaxWarning", message: expect.stringContaining(message) },
  ]);
});

describe("limits", () => {
  test.each([
    ["a sum", `x = 1${" + 1".repeat(30_000)}`],
    ["an elif chain", `if x: pass\n${"elif x: pass\n".repeat(15_000)}`],
    ["a conjunction", `x${" and x".repeat(30_000)}`],
    ["brackets", `${"(".repeat(200)}1${")".repeat(200)}`],
  ])("%s may be long", (_, source) => {
    expect(errorOf(source)).toBeNull();
  });

  test.each([
    ["too-many-brackets", "(".repeat(201)],
    ["too-many-indents", Array.from({ length: 101 }, (_, i) => `${" ".repeat(i)}if x:\n`).join("")],
    ["too-many-blocks", `with ${"x, ".repeat(21)}x: pass`],
    ["too-complex", `${"-".repeat(50_000)}1`],
    ["too-many-digits", "1".repeat(4301)],
    ["source-too-large", "#".repeat(2 ** 24 + 1)],
    ["null-byte", "x\0"],
  ])("%s", (code, source) => {
    expect(errorOf(source)?.code).toBe(code);
  });
});

describe("at a prompt", () => {
  const codeOf = (source: string) => errorOf(source, { mode: "single", allowIncomplete: true })?.code;

  test.each(["if x:", "if x:\n  y", "f(1,", "'''a", "x = \\", "try:\n  y\n", "@d"])("%j needs more", (source) => {
    expect(codeOf(source)).toBe("incomplete-input");
  });

  test("a finished statement does not, right or wrong", () => {
    expect(["x", "if x:\n  y\n", "x +", "x\ny"].map(codeOf)).toEqual([
      undefined,
      undefined,
      "invalid-syntax",
      "multiple-statements",
    ]);
  });
});
