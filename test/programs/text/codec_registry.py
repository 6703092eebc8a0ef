# python: 3.14
import codecs

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


codecs.register_error("bracket", lambda error: (f"[{error.end - error.start}]", error.end))
codecs.register_error("broken", lambda error: ("", 99))
decoder = codecs.getincrementaldecoder("utf-8")()
show(
    lambda: ("é€".encode("cp1252"), b"\xf0\xd2".decode("koi8-r"), "a+é😀-".encode("utf-7"), b"+AOk-+-".decode("utf-7")),
    lambda: ("é\n😀\\".encode("unicode_escape"), rb"\x41\101\u20ac\n".decode("unicode_escape")),
    lambda: (codecs.encode("abc", "rot13"), codecs.decode(b"61", "hex"), codecs.escape_decode(rb"\x41\n")),
    lambda: [decoder.decode(bytes([byte])) for byte in "a😀".encode()],
    lambda: ("aé€b".encode("ascii", "bracket"), b"a\xffb".decode("utf-8", "bracket"), "é".encode("ascii", "namereplace")),
    lambda: codecs.lookup_error("replace")(UnicodeTranslateError("abc", 0, 2, "why")),
    lambda: "é".encode("ascii", "broken"),
    lambda: "é".encode("ascii", "missing"),
    lambda: "😀".encode("cp1252"),
    lambda: b"\x81".decode("cp1252"),
    lambda: rb"\u12".decode("unicode_escape"),
    lambda: "a".encode("hex"),
    lambda: "a".encode("no such thing"),
)

for name in "shift_jis", "cp932", "euc_jp", "gb2312", "gbk", "gb18030", "big5", "cp950", "euc_kr", "cp949":
    data = "中文 똠 ① € 🐍".encode(name, "replace")
    print(name, data, "".join(codecs.iterdecode([bytes([byte]) for byte in data], name)))
show(lambda: b"a\x92".decode("shift_jis"), lambda: b"\x81\x20".decode("gbk"), lambda: "aé".encode("big5"))
