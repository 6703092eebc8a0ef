# python: 3.14

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


text = "aé€😀"
for name in ["utf-8", "UTF_16", "utf-16-be", "utf-32", "utf-32-be", "utf-8-sig"]:
    print(name, text.encode(name), (text * 3000).encode(name).decode(name) == text * 3000)
for errors in ["strict", "ignore", "replace", "backslashreplace", "surrogateescape", "surrogatepass"]:
    show(
        lambda: "a\udc80é\ud800".encode("utf-8", errors),
        lambda: "a\udcffé€".encode("latin-1", errors),
        lambda: b"a\xed\xa0\x80\xff\xe2\x82".decode("utf-8", errors),
        lambda: (b"a" * 80 + b"\xf0\x9f").decode("utf-8", errors)[78:],
        lambda: b"\x00\xd8a\x00".decode("utf-16-le", errors),
        lambda: str(bytearray(b"a\xff"), "ascii", errors),
    )
show(lambda: "é😀".encode("ascii", "xmlcharrefreplace"), lambda: b"a".decode("utf-32"), lambda: "a".encode(1))
