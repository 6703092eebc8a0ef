// Each inline fast path must agree with the general operator, on the values that break guards.
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { project, py2js } from "../support/cli.ts";

const GENERAL = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<": "lt",
  "<=": "le",
  "==": "eq",
  "!=": "ne",
};
const LITERALS = [
  "0",
  "1",
  "2",
  "-1",
  "7",
  "255",
  "0.0",
  "2.0",
  "0.5",
  "1103515245",
  "0x7FFFFFFF",
  "0xFFFFFFFF",
  "0x100000000",
  "1000000007",
];

/** An expression as source, and as calls that the compiler has no fast path for. */
const { expression } = fc.letrec<{ expression: string[] }>((tie) => {
  const leaf = fc.constantFrom("a", "b", "c", "a", "b", "c", ...LITERALS).map((text) => [`(${text})`, `(${text})`]);
  const binary = (operators: string[]) =>
    fc
      .tuple(tie("expression"), fc.constantFrom(...operators), tie("expression"))
      .map(([left, operator, right]) => [
        `(${left[0]} ${operator} ${right[0]})`,
        `general("${GENERAL[operator as "+"]}", ${left[1]}, ${right[1]})`,
      ]);
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "max" },
      leaf,
      binary(["+", "-", "*", "*", "/"]),
      binary(Object.keys(GENERAL)),
    ),
  };
});

const SHAPES = [
  ["(a * b + c) & 0xFFFFFFFF", 'general("and", general("add", general("mul", a, b), c), 0xFFFFFFFF)'],
  ["(a * b - c) % 2**31", 'general("mod", general("sub", general("mul", a, b), c), 2**31)'],
  ["a * b % c", 'general("mod", general("mul", a, b), c)'],
  ["(c + a * b) % 1000000007", 'general("mod", general("add", c, general("mul", a, b)), 1000000007)'],
  ["a % 8", 'general("mod", a, 8)'],
  ["sum(x for x in (a, b, c))", "sum([a, b, c])"],
  ["max(x for x in (a, b, c) if x)", "max([x for x in (a, b, c) if x])"],
  ["all(x < y for x in (a, b) for y in (c,))", "all([a < c, b < c])"],
  ["a ** 2", 'general("pow", a, 2)'],
  ["0.0 ** 2", 'general("pow", 0.0, 2)'],
  ["a ** 0.5", 'general("pow", a, 0.5)'],
  ["a << 30", 'general("lshift", a, 30)'],
  ["a >> b", 'general("rshift", a, b)'],
  ["-a", 'general("neg", a)'],
  ["abs(a)", 'general("abs", a)'],
  ["min(a, b)", "min([a, b])"],
  ["max(a, b)", "max([a, b])"],
  ["int(a)", "int(*[a])"],
  ["float(a)", "float(*[a])"],
  ["~(a * 1)", 'general("invert", general("mul", a, 1))'],
  ["(a - b) ** 2 + c", 'general("add", general("pow", general("sub", a, b), 2), c)'],
  ["(a * a + b) ** 0.5", 'general("pow", general("add", general("mul", a, a), b), 0.5)'],
  ["a * b * c - a", 'general("sub", general("mul", general("mul", a, b), c), a)'],
  ["a in (0, 3)", 'general("contains", (0, 3), a)'],
  ["[1, 2, 3][a]", 'general("getitem", [1, 2, 3], a)'],
];

const CHECK = `
import operator

class Odd(int):
    def __mul__(self, other): return 11
    def __radd__(self, other): return 13.0

VALUES = [0, -1, 3, True, Odd(2), 2**31, -2**31, 2**32 - 5, 94906267, 2**53 - 1, -2**53 + 1, 2**53,
          0.0, -0.0, 2.0, 0.5, -1.5, 2.0**53, 1e200, float("inf"), float("nan")]

class Wide(float):
    def __add__(self, other): return 17

VALUES.append(Wide(1.5))

def general(name, *operands):
    return getattr(operator, f"__{name}__")(*operands)

def outcome(function, *values):
    try:
        return repr(function(*values))
    except (ArithmeticError, TypeError, ValueError, IndexError) as error:
        return type(error).__name__

compared = 0
for number, (text, fast, slow) in enumerate(CASES):
    for i, a in enumerate(VALUES):
        for j, b in enumerate(VALUES):
            for c in (VALUES[(i + j + number) % len(VALUES)], VALUES[(i * j + 7) % len(VALUES)]):
                compared += 1
                if outcome(fast, a, b, c) != outcome(slow, a, b, c):
                    raise SystemExit(f"{text} with {a!r}, {b!r}, {c!r}: {outcome(fast, a, b, c)}, not {outcome(slow, a, b, c)}")
print(compared)
`;

/** The same expression where the compiler takes none, one or all of its operands for floats, and keeps them unboxed. */
const FORMS = {
  ints: (source: string) => `(a, b, c):\n    return ${source}`,
  "one float": (source: string) => `(a: float, b, c):\n    return ${source}`,
  floats: (source: string) => `(a: float, b: float, c: float):\n    return ${source}`,
  "unboxed floats": (source: string) =>
    `(a: float, b: float, c: float):\n    if NEVER: a, b = a + 0.5, b + 0.5\n    a, b = ${source}, a\n    return a`,
};

test.concurrent.each(Object.entries(FORMS))(
  "arithmetic written for %s equals the general operators",
  async (_, form) => {
    const cases = [...SHAPES, ...fc.sample(expression, { seed: 1, numRuns: 150 })];
    const functions = cases.map(([fast], number) => `def fast${number}${form(fast)}`);
    const rows = cases.map(
      ([fast, slow], number) => `    (${JSON.stringify(fast)}, fast${number}, lambda a, b, c: ${slow}),`,
    );
    const cwd = project({
      "main.py": `NEVER = False\n${functions.join("\n")}\nCASES = [\n${rows.join("\n")}\n]\n${CHECK}`,
    });
    expect(await py2js(["run", "main.py"], { cwd })).toMatchObject({
      stderr: "",
      stdout: `${cases.length * 22 * 22 * 2}\n`,
    });
  },
);
