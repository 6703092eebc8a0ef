// Random Python expressions. They are mostly well typed, so that they get past their first operator.
import fc from "fast-check";
import { bound, comparison, either, nested, oneOf, small, source } from "../grammar.ts";

export const numberVariable = oneOf("a b c");
export const textVariable = oneOf("s t");
export const listVariable = oneOf("xs ys");

const intLiteral = oneOf(
  "0 1 2 (-1) 7 (-13) 255 True False 2147483647 (-2147483648) 4294967296 94906267 9007199254740991 9007199254740993 (10**20)",
);
const floatLiteral = oneOf("0.0 (-0.0) 1.0 2.0 0.5 (-2.5) 0.1 2.675 1e16 1e-7 123456.789 1e308 9007199254740992.0 inf");
const textLiteral = fc.constantFrom(
  '""',
  '"a"',
  '"ab ab"',
  '" A,b\\n"',
  '"12"',
  '"-1.50"',
  '"ß"',
  '"é😀z"',
  '"__proto__"',
  '"it\'s"',
);
const spec = source`${oneOf("> < ^ *> *^ 0= >")}${fc.constantFrom("", "+", " ", "#")}${oneOf("1 6 012")}${fc.constantFrom("", ",", "_")}${fc.constantFrom("", ".0", ".2", ".17")}${fc.constantFrom("", "", "d", "f", "e", "g", "x", "b", "%")}`;

export const expressions = fc.letrec<Record<"int" | "number" | "text" | "list" | "test" | "any", string>>((tie) => {
  const [int, number, text, list, test, any] = (["int", "number", "text", "list", "test", "any"] as const).map((kind) =>
    tie(kind),
  );
  const choice = nested("mixed", 3);
  return {
    int: choice(
      either(intLiteral, small, oneOf("i i j")),
      source`(${int} ${oneOf("+ - * // % & | ^")} ${int})`,
      source`(${int} ${oneOf("<< >>")} ${oneOf("0 1 13 31 32 53 64")})`,
      source`(${oneOf("- ~")}${int})`,
      source`len(${either(text, list)})`,
      source`${oneOf("int round hash")}(${either(intLiteral, floatLiteral)})`,
      source`${text}.${oneOf("find rfind count")}(${text})`,
      source`(${int}).${oneOf("bit_length bit_count")}()`,
    ),
    number: choice(
      either(numberVariable, numberVariable, floatLiteral, intLiteral),
      int,
      source`(${number} ${oneOf("+ - *")} ${number})`,
      source`(${number} ${oneOf("+ - * / // %")} ${number})`,
      source`(${either(int, oneOf("0.5 (-2.5) 2.0 1e308"))} ** ${oneOf("0 2 3")})`,
      source`${oneOf("abs float - int")}(${number})`,
      source`${oneOf("min max")}(${number}, ${number})`,
      source`round(${number}, ${small})`,
      either(source`max(${list})`, source`sum(map(${oneOf("int float")}, ${list}))`),
      source`${list}[${small}]`,
      source`(${number} if ${test} else ${number})`,
      either(source`(c := ${number})`, source`bump(${number})`, source`box.value`, source`d.get(${number}, 1)`),
    ),
    text: choice(
      either(textVariable, textLiteral),
      source`(${text} + ${text})`,
      source`(${text} * ${small})`,
      source`${text}[${bound}:${bound}:${oneOf("None None -1 2")}]`,
      source`${text}[${small}]`,
      source`${text}.${oneOf("upper lower title strip swapcase capitalize casefold")}()`,
      source`${text}.${oneOf("zfill center ljust")}(7)`,
      source`${text}.replace(${textLiteral}, ${textLiteral})`,
      source`${textLiteral}.join(${text}.${oneOf("split rsplit partition")}(${text}))`,
      source`${oneOf("str repr ascii")}(${any})`,
      source`f"{${number}:${spec}}"`,
      source`("%${fc.constantFrom("", "-8", "08.3", "+")}${oneOf("d s r f g e x")}" % ${number})`,
    ),
    list: choice(
      either(listVariable, oneOf("[] [3,1,2] [1.0,1,True] list(range(5))")),
      source`[${number}, *${list}, ${number}]`,
      source`(${list} + ${list})`,
      source`${list}[${bound}:${bound}:${oneOf("None -1 2")}]`,
      source`sorted(${list}, reverse=${test})`,
      // CPython 3.13.0 leaks a cell where a comprehension's variable hides one that a nested function uses.
      source`[(${number}, n)[${oneOf("0 1")}] for n in ${listVariable} if ${test}]`,
      source`list(${number} for i, b in enumerate(${listVariable}))`,
      source`list({${int}, ${int}, ${int}, i})`,
      source`list(range(${small}, ${small}, ${small}))`,
      source`list(produce(${list}))`,
    ),
    test: choice(
      either(numberVariable, textVariable, listVariable),
      source`(${number} ${comparison} ${number})`,
      source`(${number} ${comparison} ${number} ${comparison} ${number})`,
      source`(${text} ${either(comparison, oneOf("in"))} ${text})`,
      source`(${list} ${comparison} ${list})`,
      source`(${number} not in ${either(list, oneOf("d"))})`,
      source`(${test} ${oneOf("and or")} ${test})`,
      source`(not ${test})`,
      source`${text}.${oneOf("isdigit isalpha islower isspace")}()`,
    ),
    any: choice(
      either(numberVariable, oneOf("None d box")),
      number,
      text,
      list,
      test,
      source`(${any}, ${any})`,
      source`{${either(number, text)}: ${any}, ${number}: ${any}}`,
      source`(${any} ${oneOf("+ - < == and or")} ${any})`,
      source`divmod(${number}, ${number})`,
      source`(lambda p, q=${any}, *r, k=0: (p, q, r, k))(${fc.constantFrom("a", "a, b, c", "q=1, p=a", "*xs, k=s", "k=1")})`,
    ),
  };
});
