// Random Python programs. Each is one function that always ends, and whose output does not depend on addresses.
import fc from "fast-check";
import {
  expressions,
  listVariable,
  numberVariable,
  oneOf,
  small,
  type Source,
  source,
  textVariable,
} from "./expressions.ts";

const { int, number, text, list, test, any } = expressions;

const indent = (lines: string): string => lines.replaceAll(/^/gm, "    ");

/** A failure is reported, and the program goes on. Only the class is compared: 3.13 and 3.14 word some apart. */
const guarded = (statement: Source): Source =>
  statement.map((line) => `try:\n${indent(line)}\nexcept Exception as e:\n    failed(e)`);

const pattern = fc.constantFrom(
  "0 | 1",
  "-2.5",
  "True",
  "None",
  '"a"',
  "int(a)",
  "float() | str()",
  "[]",
  "[a, b]",
  "[a, *xs]",
  "[*_, b]",
  "(int(a) | float(a), _)",
  "{1: _}",
  "{0: _, **rest}",
  "Box(a)",
  "Box(value=1)",
  "str(s)",
);

const { block } = fc.letrec<Record<"block" | "statement", string>>((tie) => {
  const body = tie("block").map(indent);
  const simple = fc.oneof(
    source`print(${any})`,
    source`print(${number}, ${text})`,
    source`${numberVariable} = keep(${number})`,
    source`${numberVariable} ${oneOf("+= -= /= //= %=")} ${number}`,
    source`a, b = keep(${number}), keep(${number})`,
    source`${oneOf("i j")} = keep(${int})`,
    source`${textVariable} = keep(${text})`,
    source`${listVariable} = keep(${list})`,
    source`a, *${listVariable} = keep(${list})`,
    source`${listVariable}.${oneOf("append remove")}(keep(${number}))`,
    source`${oneOf("xs ys d")}[${small}] ${oneOf("= +=")} keep(${number})`,
    source`d[${fc.oneof(number, source`(${number}, 1)`)}] = 2`,
    source`del ${oneOf("xs[0] ys[::2] d[1] b box.value")}`,
    source`box.value ${oneOf("= +=")} keep(${number})`,
    source`box = ${oneOf("Box Doubled")}(keep(${number}))`,
    source`assert ${test}`,
  );
  const leave = source`    if ${test}: ${oneOf("break continue pass")}`;
  return {
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("\n")),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: "statement" },
      { arbitrary: guarded(simple), weight: 8 },
      { arbitrary: simple, weight: 2 },
      source`if ${test}:\n${body}\nelif ${test}:\n${body}\nelse:\n${body}`,
      source`for i in range(${small}, 3):\n${leave}\n${body}\nelse:\n${body}`,
      source`for j, a in enumerate(${listVariable}[:3]):\n${body}\n${leave}`,
      source`try:\n${body}\nexcept (KeyError, ArithmeticError) as e:\n    failed(e)\nelse:\n${body}\nfinally:\n${body}`,
      source`try:\n${body}\nexcept (KeyError, AttributeError):\n${body}`,
      source`with box:\n${body}`,
      source`match ${any}:\n    case ${pattern} if ${test}:\n        print("first")\n    case ${pattern}:\n${body.map(indent)}`,
      source`def inner():\n    nonlocal a, b, c, i, j, s, t, xs, ys, box\n${body}\n    yield a\nprint(list(inner()))`,
    ),
  };
});

const OPENING = `a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
def bump(value):
    nonlocal j
    j += 1
    return value`;

export const program: Source = fc
  .array(guarded(block), { minLength: 1, maxLength: 2 })
  .map((blocks) => [OPENING, ...blocks, "print(a, c, i, j, s, t, xs, ys, d)"].join("\n"));

const PRELUDE = `import sys
sys.set_int_max_str_digits(0)
inf = float("inf")

def failed(error):
    print("failed:", type(error).__name__)

def keep(value):
    return value if len(repr(value)) < 200 else type(value)()

def produce(items):
    for item in items:
        if item:
            yield item

class Box:
    __match_args__ = ("value",)
    def __init__(self, value): self.value = value
    def __repr__(self): return f"{type(self).__name__}({self.value!r})"
    def __add__(self, other): return [self.value, other]
    def __radd__(self, other): return other, self.value
    def __enter__(self): return self
    def __exit__(self, kind, error, traceback): return kind is ZeroDivisionError

class Doubled(Box):
    value = property(lambda self: self.stored * 2, lambda self, value: setattr(self, "stored", value))

def run(program):
    print("=====")
    try:
        program()
    except Exception as error:
        failed(error)
`;

export const SEPARATOR = "=====\n";

/** One file that runs the programs in turn, and prints `SEPARATOR` before each. */
export function batchSource(programs: readonly string[]): string {
  return [PRELUDE, ...programs.map((body) => `@run\ndef program():\n${indent(body)}\n`)].join("\n");
}
