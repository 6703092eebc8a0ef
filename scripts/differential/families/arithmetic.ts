// Loops over numbers, where the compiler infers types and unboxes, with the values that would break its guards.
import fc from "fast-check";
import {
  calledWith,
  comparison,
  either,
  guarded,
  indent,
  inputs,
  lines,
  nested,
  oneOf,
  phrase,
  type Source,
  source,
} from "../grammar.ts";

const plainInt = oneOf("0 1 1 2 2 3 4 5 7 10 (-1) (-3) 255 1000003");
const edgeInt = oneOf(`2147483647 2147483648 (-2147483648) (-2147483649) 4294967295 4294967296 1073741824 94906267
  4503599627370497 9007199254740990 9007199254740991 9007199254740992 9007199254740993 (-9007199254740991)
  (-9007199254740993) 18446744073709551615 6364136223846793005 True False`);
const plainFloat = oneOf("0.0 1.0 2.0 0.5 1.5 (-2.5) 0.1 4.0 (-1.0) 0.25");
const edgeFloat = oneOf("(-0.0) 1e16 1e308 5e-324 9007199254740992.0 4294967296.0 2147483647.5 inf (-inf) nan");
const oddNumber = oneOf("Int(3) Real(2.0) Real(0.5) Fraction(1,2) True False None (10**400)");
const argument = either(plainInt, plainInt, edgeInt, plainFloat, plainFloat, edgeFloat, oddNumber);

// By habit `i`, `j` and `k` hold ints, `x` and `y` floats, and `v` either. Some statements break the habit.
const [intName, floatName] = [oneOf("i j k"), oneOf("x y")];
const name = oneOf("i j k x y v v p q");
const choice = nested("arithmetic", 3);

const { int, float, number, test } = fc.letrec<Record<"int" | "float" | "number" | "test", string>>((tie) => {
  const [int, float, number, test] = [tie("int"), tie("float"), tie("number"), tie("test")];
  const divisor = either(oneOf("2 3 7 8 10 (-3) (-4) 65536 1000000007 2147483648 4294967296 9007199254740993"), int);
  return {
    int: choice(
      either(intName, intName, intName, oneOf("n"), plainInt, edgeInt),
      source`(${int} ${oneOf("+ - *")} ${int})`,
      source`(${int} ${oneOf("+ - * & | ^")} ${either(plainInt, int)})`,
      source`(${int} ${oneOf("// %")} ${divisor})`,
      source`((${int} * ${int} + ${int}) ${phrase("& 0xFFFFFFFF ¦ & 0x7FFFFFFF ¦ & 255 ¦ % 1000000007 ¦ % 4294967296 ¦ & 0xFFFFFFFFFFFFFFFF")})`,
      source`(${int} ${oneOf("<< >>")} ${oneOf("0 1 13 30 31 32 52 53 64 n (i&63)")})`,
      either(source`(${oneOf("- ~ +")}(${int} + 0))`, source`(-${intName})`, source`(${int} ** ${oneOf("2 3 0 n")})`),
      either(
        source`${oneOf("int round math.floor math.ceil")}(${number})`,
        source`abs(${int})`,
        oneOf("len(xs) ord('a')"),
      ),
      either(source`${oneOf("min max math.gcd")}(${int}, ${int})`, source`(${int} if ${test} else ${int})`, test),
    ),
    float: choice(
      either(floatName, floatName, floatName, plainFloat, plainFloat, edgeFloat),
      source`(${float} ${oneOf("+ - * /")} ${float})`,
      source`(${float} ${oneOf("+ - * / // %")} ${number})`,
      source`(${int} ${oneOf("+ - * /")} ${float})`,
      source`(${int} / ${divisor})`,
      either(source`${oneOf("- abs math.fabs")}(${float})`, source`float(${number})`),
      either(source`(${oneOf("float(n) (n/2) n")} ** ${oneOf("2.0 0.5")})`, source`math.sqrt(${number})`),
    ),
    number: choice(
      name,
      int,
      float,
      source`(${number} ${oneOf("+ - * / // %")} ${number})`,
      either(source`${oneOf("min max")}(${number}, ${number})`, source`${oneOf("abs - same")}(${number})`),
      either(source`(${number} if ${test} else ${number})`, source`(${number} ${oneOf("and or")} ${number})`),
      either(
        source`xs[${either(oneOf("0 -1 n True"), source`${int} % 3`)}]`,
        oneOf("box.value"),
        source`(${name} := ${number})`,
      ),
      // 3.13 and 3.14 round a sum of floats and large ints differently.
      source`sum(${oneOf("z/2 1.0*z*x")} for z in ${oneOf("xs range(1,4) (x,i)")})`,
      source`sum(${oneOf("z z*n -z")} for z in range(1, 4))`,
      source`${oneOf("max min")}(${oneOf("z z*x z+i z/2 -z")} for z in ${oneOf("xs range(1,4) (x,i)")})`,
    ),
    test: choice(
      source`(${name} ${comparison} ${either(name, plainInt, plainFloat)})`,
      source`(${number} ${comparison} ${number})`,
      source`(${int} ${comparison} ${either(int, float)} ${comparison} ${number})`,
      either(source`(not ${number})`, source`(${test} ${oneOf("and or")} ${test})`),
      source`isinstance(${number}, ${oneOf("int float bool")})`,
    ),
  };
});

const simple = either(
  source`${intName} = ${int}`,
  source`${intName} ${oneOf("+= += -= *= //= %= &= |= ^=")} ${either(plainInt, int)}`,
  source`${floatName} = ${float}`,
  source`${floatName} ${oneOf("+= += -= *= /=")} ${either(float, number)}`,
  either(source`${name} = ${number}`, source`${name} ${oneOf("+= -= *= /= //=")} ${number}`),
  either(source`${name}, ${name} = ${number}, ${number}`, source`${name} = ${name} = ${number}`),
  either(
    source`i, j = j, i + j`,
    source`${name}, ${name} = divmod(${number}, ${number})`,
    source`del ${oneOf("v y k")}`,
  ),
  either(source`${oneOf("xs[0] xs[n] box.value")} ${oneOf("= += *=")} ${number}`, source`xs.append(${number})`),
  either(
    source`print(${number})`,
    source`print(rough(${number} ** ${oneOf("2 2 0.5 3 -1")}))`,
    source`print(f"{${name}} {${number}!r}", (${name}, [${name}]))`,
  ),
);

const range = phrase(`3 ¦ n ¦ 1, n + 2 ¦ n, -2, -1 ¦ 0, 7, 3 ¦ len(xs) ¦ k, k + 2 ¦ 0, n, n - 2 ¦ 2147483646, 2147483650
  ¦ 9007199254740990, 9007199254740994`);
const loopHead = either(
  source`for ${oneOf("i j k _ v")} in range(${range}):`,
  source`for ${oneOf("i j _")} in range(${range}):`,
  source`for ${name} in ${oneOf("xs[:4] (1,2.0,p) (0.5,1.0) reversed(range(n))")}:`,
  source`for ${intName}, ${name} in ${oneOf("enumerate(xs[:3]) enumerate((x,y),k) zip(range(3),xs)")}:`,
  source`while fuel > 0 and ${test}:\n    fuel -= 1`,
);

function blockOf(inLoop: boolean, depth: number): Source {
  if (depth === 0) return lines(simple, 1, 2);
  const [body, loopBody] = [blockOf(inLoop, depth - 1).map(indent), blockOf(true, depth - 1).map(indent)];
  const leave = source`if ${test}:\n    ${oneOf(inLoop ? "break continue" : "pass")}`;
  const compound = either(
    source`${loopHead}\n${loopBody}`,
    either(source`if ${test}:\n${body}`, source`if ${test}:\n${body}\nelse:\n${body}`, leave),
    either(
      guarded(blockOf(inLoop, depth - 1)),
      source`try:\n${body}\nexcept (ArithmeticError, TypeError):\n${body}`,
      source`try:\n${body}\nfinally:\n${body}`,
      source`with box:\n${body}`,
      source`${loopHead}\n${loopBody}\nelse:\n${body}`,
    ),
  );
  return lines(either(simple, compound), 1, 3);
}

const opening = source`i = ${either(plainInt, edgeInt, oneOf("n len(str(p))"))}
j, k = ${either(plainInt, edgeInt, oneOf("n"))}, ${plainInt}
x = ${either(plainFloat, plainFloat, edgeFloat, oneOf("float(n) n/2"))}
y, v, fuel, xs, box = ${plainFloat}, ${either(plainInt, plainFloat, oneOf("p"))}, 6, [1, 2.0, q], Box(p)`;
const work = source`${loopHead}\n${blockOf(true, 1).map(indent)}\n${either(simple, blockOf(false, 2))}`;
const ending = fc.constant("print(i, j, k, x, y, v, p, q, xs, box)");
const rows = inputs(8, oneOf("0 1 2 2 3 True"), argument, argument);

/** The same loops over a module's globals. Each program has its own, so that no other assigns to them. */
const atModuleLevel = fc
  .tuple(source`for n, p, q in ${rows}:\n${guarded(source`${opening}\n${work}\n${ending}`).map(indent)}`, fc.nat())
  .map(([text, id]) => text.replaceAll(/\b([ijknpqvxy]|xs|box|fuel)\b/g, `$1_${id.toString(36)}`));

const inFunction = (body: Source): Source => calledWith("n, p, q", rows, source`${opening}\n${body}\n${ending}`);

export const arithmetic: Source = either(
  inFunction(work),
  inFunction(work),
  inFunction(guarded(work)),
  inFunction(guarded(work)),
  either(
    atModuleLevel,
    inFunction(
      source`def inner():\n    nonlocal i, x\n    i, x = ${int}, ${number}\n${loopHead}\n    inner()\n${blockOf(true, 1).map(indent)}`,
    ),
    inFunction(
      source`def inner(i, j, k, x, y, v, p, q, fuel=4):\n${source`${loopHead}\n    yield ${number}\n${blockOf(true, 1).map(indent)}`.map(indent)}\nprint(list(inner(i, j, k, x, y, v, p, q)))`,
    ),
    inFunction(
      source`print([${number} for z in range(n) if ${test}])\nlate = lambda: (i, x)\n${work}\nprint(late(), locals()["y"])`.filter(
        (text) => !text.includes(":="),
      ),
    ),
  ),
);
