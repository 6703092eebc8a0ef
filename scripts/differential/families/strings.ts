// Strings and their methods, with characters outside the basic plane, odd spaces and odd cases.
import fc from "fast-check";
import { bound, calledWith, comparison, either, guarded, inputs, lines, nested } from "../grammar.ts";
import { oneOf, phrase, small, type Source, source } from "../grammar.ts";

const literal = phrase(String.raw`"" ¦ "a" ¦ "b" ¦ "ab" ¦ " " ¦ "," ¦ "😀" ¦ "é" ¦ "$&" ¦ "\n" ¦ "\uffff" ¦ "1" ¦ "."`);
const argument =
  phrase(String.raw`"" ¦ "a" ¦ "abab ab" ¦ " A,b\n" ¦ "12" ¦ " -1_0.50 " ¦ "ßİǅ ΑΣ" ¦ "é😀z😀" ¦ "😀" ¦ "it's \"x\""
  ¦ "a\x1c\x85b\xa0\ufeff" ¦ "a\r\nb\rc\x0b\u2028" ¦ "\uffffa" ¦ "٣²" ¦ "a\tb" ¦ "{0}{{}}%s" ¦ "\ud83d" ¦ Text("ab") ¦ "The quick, the Dead"`);
const choice = nested("text", 2);

const { text, value } = fc.letrec<Record<"text" | "parts" | "value", string>>((tie) => {
  const [text, parts, value] = [tie("text"), tie("parts"), tie("value")];
  const sought = either(literal, literal, text);
  return {
    text: choice(
      either(oneOf("s s t c"), oneOf("s t"), literal),
      either(source`(${text} + ${text})`, source`(${text} * ${small})`),
      either(source`${text}[${bound}:${bound}:${oneOf("None None -1 2")}]`, source`s[${oneOf("i: :i i:i+2")}]`),
      source`${text}[${oneOf("0 -1 i 2")}]`,
      source`${text}.${oneOf("upper lower title strip lstrip rstrip swapcase capitalize casefold expandtabs")}()`,
      source`${text}.${oneOf("strip lstrip rstrip removeprefix removesuffix")}(${sought})`,
      either(source`${text}.${oneOf("zfill center ljust rjust")}(${oneOf("6 9")})`, source`${sought}.join(${parts})`),
      source`${text}.replace(${sought}, ${sought}${fc.constantFrom("", "", ", 1", ", 0")})`,
      either(
        source`f"{${text}${oneOf("!r !a !s")}${fc.constantFrom("", ":>7", ":*^8.2", ":.1")}}{i}"`,
        source`("%5s|%.2r" % (${text}, ${value}))`,
      ),
      either(
        source`chr(ord(${text}[0]) + 1)`,
        source`${oneOf("min max")}(${text}, ${text})`,
        source`json.dumps(${value})`,
      ),
    ),
    parts: choice(
      source`${oneOf("s t")}.split()`,
      source`${text}.${oneOf("split rsplit")}(${either(sought, oneOf("None"))}, ${oneOf("-1 -1 0 1")})`,
      either(
        source`${text}.${oneOf("partition rpartition")}(${sought})`,
        source`${text}.splitlines(${oneOf("True False")})`,
      ),
      either(
        source`${oneOf("list sorted")}(${either(text, parts)})`,
        source`sorted([s, t, ${text}], key=${oneOf("None len str.lower")})`,
      ),
      either(
        source`[z for z in ${text} if z.${oneOf("isalpha isalnum")}()]`,
        source`re.${oneOf("findall split")}(${oneOf(String.raw`r"\w+" r"\s" r"." r"(a)|b*" r"\b" r"[^a]$"`)}, ${text})`,
      ),
    ),
    value: choice(
      oneOf("i len(s)"),
      text,
      parts,
      source`${text}.${oneOf("find rfind count index startswith endswith")}(${sought}${either(fc.constant(""), source`, ${bound}`, source`, ${bound}, ${bound}`)})`,
      source`${text}.${oneOf("isdigit isalpha isalnum islower isupper isspace istitle isidentifier isprintable isdecimal isascii")}()`,
      source`(${text} ${either(comparison, oneOf("in"))} ${text})`,
      either(
        source`${oneOf("len int float ord")}(${text})`,
        source`list(${text}.encode(${oneOf('"utf-8" "utf-16" "latin-1"')}))`,
      ),
    ),
  };
});

const loopHead = phrase(
  "for c in s: ¦ for i, c in enumerate(s): ¦ for i in range(len(s)): ¦ for c in reversed(t): ¦ for c, t in zip(s, t):",
);
const statement = either(
  source`print(ascii(${value}))`,
  source`print(ascii(${value}), ascii(${text}))`,
  source`${oneOf("s t")} ${oneOf("= +=")} ${text}`,
  source`${loopHead}\n    ${either(source`out += ${text}`, source`print(ascii(${value}))`)}`,
);

export const strings: Source = calledWith(
  "s, t",
  inputs(6, argument, argument),
  source`i, c, out = 1, "a", ""\n${lines(guarded(statement), 2, 4)}\nprint(ascii((i, c, s, t, out)))`,
);
