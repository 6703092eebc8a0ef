"""Patterns that a RegExp with the same source would match differently."""
import re


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for pattern, text in [
    (r"(?:(a)|(b))+", "ab"), (r"(a*)*", "aab"), (r"(a*)?", "b"), (r"(?:|a)*", "aa"), (r"(a)?\1b", "b"), (r"(?<=(.){2})c", "abc"),
    (r"(<)?a(?(1)>|$)", "<a <a> a"), (r"(?i)(é)\1", "éÉ"), (r"(?i)[r-t]k", "ſ\u212a"), (r"(?ia)k", "\u212aK"), (r"a(?i:b)c", "aBC aBc"),
    (r"(?>a*)a|(b)++", "aabb"), (r"(?:a|ab){2}+c", "abac"), (r"a$", "a\n"), (r"(?m)^.$", "a\rb\nc\n\u2028"), (r"\s", "\ufeff\x1c"),
    (r"\bé\w\b", "éa ééé 中éa"), (r"[^\W\d]+", "a1中😀"), (r"[\S\d]", " 😀"), (r"|a", "aa"), (r"\B", "😀😀a"), (r"(?<!.)", "😀"),
    (r"a{,2}{", "aaa{"), (r"[]a-]", "]-"), (r"(?x) a\ b # comment", "a b"), (r"\101\0\x41\u0041", "A\0AA"), (r"((a)|b)(?=(c))", "ac"),
]:
    print(ascii([(m.regs, m.lastindex) for m in re.finditer(pattern, text)]), ascii(re.sub(pattern, "#", text)))

long_text = "ab" * 100_000
print(re.fullmatch(r"(?:(a)|b)*", long_text).span(1), re.search(r"(?<=.{150000})a", long_text).start())
