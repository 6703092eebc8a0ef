# python: 3.14

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


s = "a😀b\U0001d11ec"
show(
    lambda: (len(s), s[1], s[-2], s[1:4], s[::-1], s[::2], list(s), s.find("c"), s.rfind("😀", 0, 2), s.count("")),
    lambda: ("\ud83d" in s, s.find("\ude00"), s.startswith("a\ud83d"), s.split("\ud83d"), s.strip("ac\udd1e")),
    lambda: (sorted(["😀", "\uffff", "a", "\ud800"]), s.center(9, "😀"), s.replace("", "-", 3), ord("😀")),
    lambda: ("  a b  c ".split(None, 1), "  a b  c ".rsplit(None, 1), "a,,b".rsplit(",", 1), "a\x1cb\x85c".split()),
    lambda: ("a\r\nb\rc\x0bd\u2028".splitlines(True), "a=b=c".rpartition("="), "a\tbc\n\td".expandtabs(4)),
    lambda: ("ǆ ßa ﬁx ΑΣ ΑΣΑ ᾷ ა".title(), "ΑΣ ß".swapcase(), "ẞςıꭰ".casefold(), "ǆΑΣ".capitalize(), "İ".lower()),
    lambda: [(c.isdecimal(), c.isdigit(), c.isnumeric(), c.isalnum()) for c in "5٣²½四"],
    lambda: ["Ab Cd".istitle(), "AB".istitle(), "a1".islower(), "1".isupper(), "é_1".isidentifier(), "".isalpha()],
    lambda: [repr(t) for t in ("'", "'\"", "\x7f\xa0é\u200b😀\U000e0001\ud800", "\\\t")],
    lambda: ("abc".translate(str.maketrans("ab", "x😀", "c")), ("abc" * 50).translate({97: None, 98: "é"})[:5]),
    lambda: (("abc" * 50).translate({97: "xyz"})[:7], "-5".zfill(4), "abc".find("", 4), "abc".endswith(("x", "bc"))),
    lambda: s[5],
    lambda: s["a"],
    lambda: s[10**30],
    lambda: s + 1,
    lambda: s * 1.5,
    lambda: 1 in s,
    lambda: s.index("z"),
    lambda: s.find(None),
    lambda: s.split(""),
    lambda: s.startswith(["a"]),
    lambda: s.center(9, "ab"),
    lambda: ",".join(["a", 1]),
    lambda: ",".join(1),
    lambda: str.maketrans("ab", "c"),
    lambda: chr(0x110000),
    lambda: ord("ab"),
    lambda: str("a", "utf-8"),
)


class Name(str):
    def __repr__(self):
        return Name("<name>")


name = Name("ab")
print([type(x).__name__ for x in (name + "", name[:], name.strip(), str(name), "".join([name]), repr(name))])

# More strings than the cache of offsets holds, two of them equal, indexed in turn.
texts = [chr(0x1F600 + n) + "x" * 700 + str(n) for n in range(12)] + ["".join(["y"] * 702), "y" * 702]
print(all(text[i] == c for text in texts for i, c in enumerate(text)), [text[701] for text in texts * 2])

# A search that takes quadratic time without care.
a, b = "a" * 300_000, "b" * 300_000
print((a + a + b + a + a + b + b + a).find(a + b + b + a), (a + b + a).encode().count((a + b).encode()))
