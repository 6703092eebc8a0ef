// A little of everything: formats, patterns, closures and control flow over values of every type.
import fc from "fast-check";
import { calledWith, guarded, indent, inputs, oneOf, small, type Source, source } from "../grammar.ts";
import { expressions, listVariable, numberVariable, textVariable } from "./mixed-expressions.ts";

const { int, number, text, list, test, any } = expressions;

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
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 2 }).map((statements) => statements.join("\n")),
    statement: fc.oneof(
      { maxDepth: 1, depthIdentifier: "statement" },
      { arbitrary: guarded(simple), weight: 5 },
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

const OPENING = `i, j, s, t, xs, ys, d, box = 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
def bump(value):
    nonlocal j
    j += 1
    return value`;

const argument = oneOf("3 -7 0 0.5 2.0 True 9007199254740991 1e16");

export const mixed: Source = calledWith(
  "a, b, c",
  inputs(3, argument, argument, argument),
  source`${fc.constant(OPENING)}\n${guarded(block)}\nprint(a, c, i, j, s, t, xs, ys, d)`,
);
