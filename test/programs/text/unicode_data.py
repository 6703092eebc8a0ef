# python: 3.14
import unicodedata as data

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


for c in "aé½٣\u0301(한四😀\n":
    print(ascii(c), data.name(c, None), data.category(c), data.bidirectional(c), data.combining(c), data.mirrored(c))
    print(" ", data.east_asian_width(c), data.decomposition(c), data.decimal(c, None), data.digit(c, None), data.numeric(c, None))
old = data.ucd_3_2_0
show(
    lambda: [data.lookup(n) for n in ("greek small letter pi", "LINE FEED", "HANGUL SYLLABLE GA", "CJK UNIFIED IDEOGRAPH-4E00")],
    lambda: ([data.normalize(form, "éﬁ") for form in ("NFD", "NFKC")], data.is_normalized("NFC", "e\u0301")),
    lambda: (data.unidata_version, old.category("😀"), old.normalize("NFKC", "ﬁ\u2090\U0002f868")),
    lambda: data.lookup("nothing at all"),
    lambda: data.name("\0"),
    lambda: data.digit("a"),
    lambda: data.category("ab"),
    lambda: data.normalize("NF", "a"),
)
