"""The interface of patterns and matches."""
import re


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


found = re.search(r"(?P<key>\w+)\s*=\s*(?P<value>\d+(\.\d+)?)(;)?", "# größe = 12 …😀")
print(found, found.groups(), found.groupdict(), found.regs, found.lastindex, found.lastgroup, found["key"], found.group(1, 4))
print(found.expand(r"\g<value>:\1\4\n"), found.re, found.pos, found.endpos, dict(found.re.groupindex))
word = re.compile(r"\b\w+$")
print(word.search("😀 one two", 2, 5), word.match("😀 one", 3), word.fullmatch("abc\n"), word.search("abc\n"), re.compile("^a").match("ba", 1))
print(re.findall(r"\d+", "1 ٢٣ 4"), re.findall(r"(a)|(b)", "ab"), [m.span() for m in re.finditer("x*", "a😀xx")])
print(re.split(r"(,)|;", "a,b;c"), re.split(r"\b", "a b"), re.split(",", "a,b,c", maxsplit=1), re.escape("a.b-c é\n"))
print(re.sub("(a)(b)?", r"[\2\g<0>$1]", "aab"), re.subn("x*", "-", "axb"), re.sub(r"\d", lambda m: m[0] * 2, "1a2", count=1))
print(re.findall(rb"\w+", b"ab \xe9c"), re.sub(b"a", b"\\n", bytearray(b"ab")), re.compile("a", re.I | re.X), re.M | re.S)
scanner = re.Scanner([(r"(\d)+", lambda _, text: int(text)), (r"[a-z]+", "word"), (r"\s+", None)])
print(scanner.scan("12 ab 3!"), re.compile("a") == re.compile("a", re.U))
show(lambda: found.group(9), lambda: word.match(b"a"), lambda: word.match(1), lambda: re.sub("a", lambda m: 1, "ba"))
