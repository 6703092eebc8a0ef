# python: 3.14

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


for value, specs in [
    (1234567, ["", ",", "012,", "_x", "#012_b", "*^+12d", "=+10", ".2e", "%", "n"]),
    (-255, ["#X", "#o", " 6", "0<6"]),
    (0x1F600, ["c", "^3c"]),
    (1234.5678, [".2f", "012,.1f", ".3", ".5", "#.0f", "g", ".2G", "e", ".1%", "_.6_f"]),
    (-0.001, ["z.1f", ".1f", "z.0%"]),
    (2.5, [".0f", ".0e", ".30f"]),
    (1e16, ["", "#", ",", ".17"]),
    (float("inf"), ["08,", "+F"]),
    (1.5 - 2j, ["", ">12", ".2f", "+e"]),
    ("a😀c", ["5", "😀>5", ".2", "05"]),
    (True, ["", "5"]),
]:
    print(ascii([format(value, spec) for spec in specs]))

show(*[lambda v=v, s=s: format(v, s) for v, s in [(1, ".2"), (1, ",x"), (1, ",_"), (1.0, "d"), (1.0, ".f"), ("a", "+")]])
show(*[lambda v=v, s=s: format(v, s) for v, s in [("a", "=5"), (1j, "05"), (1, "abc"), (None, "5"), (-1, "c")]])
show(
    lambda: "{1}{0!r:>5}{k[0]}{k[a]}{0.__class__.__name__}{{}}{2:{w}.{p}f}".format("a", 1, 2.0, k={0: 7, "a": 8}, w=6, p=1),
    lambda: "{a}".format_map({"a": 1}),
    *[lambda t=t: t.format(1) for t in ["{", "}", "{0", "{!x}", "{}{0}", "{1}", "{a}", "{0[}", "{0.}", "{:{:{}}}"]],
    lambda: "%s|%r|%a|%5s|%-5s|%.1s|%c%c|%%" % ("é", "é", "é", "😀", "a", "😀b", 65, "😀"),
    lambda: "%d|%+05d|% d|%#x|%#o|%.3d|%*d|%i" % (3.9, 5, 5, -255, 8, 7, -4, 1, True),
    lambda: "%f|%.0f|%#.0f|%e|%g|%G|%08.2f" % (1, 0.5, 1, 1e-7, 1e6, 1e-10, -1.005),
    lambda: "%(a)s %(b(c))d" % {"a": None, "b(c)": 2},
    lambda: b"%s %b %r %c %c %5d" % (b"a", bytearray(b"b"), "é", 255, b"c", 1),
    *[lambda t=t, v=v: t % v for t, v in [("%d", "a"), ("%x", 1.0), ("%y", 1), ("%", ()), ("%s", ()), ("", 1), ("%c", "ab")]],
    *[lambda t=t, v=v: t % v for t, v in [("%(a)s", 1), ("%*d", ("a", 1)), (b"%s", "a"), (b"%c", 256), (b"%f", "a")]],
)
