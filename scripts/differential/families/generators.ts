// Generators that are stepped, sent to, thrown into and closed, around every way of leaving a block.
import fc from "fast-check";
import { either, indent, lines, oneOf, phrase, type Source, source } from "../grammar.ts";

const simple = either(
  source`yield ${oneOf("x n 1.0 (x,n) None")}`,
  source`yield ${oneOf("x n")}`,
  phrase("x = yield n ¦ n += (yield x) or 1 ¦ print(n, (yield), x) ¦ x = [n, (yield 1), (n := n + 1), (yield 2)]"),
  source`x = yield from ${oneOf("(1,2) range(n) relay(n) Steps(n) (z*2.0for(z)in(1,2))")}`.map((line) =>
    line.replace("2.0for(z)in", "2.0 for z in "),
  ),
  phrase("n += 1 ¦ x = n / 2 ¦ print(x, n) ¦ print(repr(sys.exception())) ¦ print(g.gi_running) ¦ next(g)"),
);
const failure = oneOf("KeyError(n) ValueError StopIteration(1) ZeroDivisionError");
const caught = oneOf("KeyError Exception GeneratorExit BaseException (ValueError,StopIteration)");
const test = oneOf("n x n%2 n>1 True");

function blockOf(inLoop: boolean, depth: number): Source {
  const exits = [
    source`return ${oneOf("x n")}`,
    source`raise ${failure}`,
    phrase("raise ¦ return ¦ raise KeyError from None"),
  ];
  const leave = source`if ${test}: ${either(...exits, ...(inLoop ? [oneOf("break"), oneOf("continue")] : []))}`;
  if (depth === 0) return lines(either(simple, simple, leave), 1, 2);
  const [body, loopBody] = [blockOf(inLoop, depth - 1).map(indent), blockOf(true, depth - 1).map(indent)];
  const loopHead = phrase(
    "for n in range(2): ¦ for x in (1, 2.0): ¦ for n, x in enumerate('ab'): ¦ while (fuel := fuel - 1) > 0:",
  );
  const compound = either(
    source`${loopHead}\n${loopBody}`,
    either(source`${loopHead}\n${loopBody}\nelse:\n${body}`, source`if ${test}:\n${body}\nelse:\n${body}`),
    source`try:\n${body}\nexcept ${caught} as e:\n    print(repr(e), repr(e.__context__))\n${body}`,
    source`try:\n${body}\nfinally:\n${body}`,
    either(
      source`try:\n${body}\nexcept ${caught}:\n${body}\nelse:\n${body}\nfinally:\n    print("finally")`,
      source`with Watch(${oneOf("True False")}):\n${body}`,
    ),
  );
  return lines(either(simple, compound, compound), 1, 2);
}

/** The letters are the steps of `drive`. */
const script = fc
  .array(oneOf("n n n s s t c l f"), { minLength: 2, maxLength: 7 })
  .map((steps) => `"n${steps.join("")}"`);

export const generators: Source = source`def steps(n):
    x, fuel = 0, 4
${blockOf(false, 2).map(indent)}
    yield "end"
for script in ${script}, ${script}, ${script}, "l", ${oneOf('"tn" "cn" "sn"')}:
    g = steps(len(script) % 3)
    drive(g, script)`;
