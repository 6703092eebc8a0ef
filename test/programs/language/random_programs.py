# Written by `npm run differential -- --programs 40 --seed 7 --sample FILE`.
import sys
sys.set_int_max_str_digits(0)
inf = float("inf")

def failed(error):
    print("failed:", type(error).__name__)

def keep(value):
    return value if len(repr(value)) < 200 else type(value)()

def produce(items):
    for item in items:
        if item:
            yield item

class Box:
    __match_args__ = ("value",)
    def __init__(self, value): self.value = value
    def __repr__(self): return f"{type(self).__name__}({self.value!r})"
    def __add__(self, other): return [self.value, other]
    def __radd__(self, other): return other, self.value
    def __enter__(self): return self
    def __exit__(self, kind, error, traceback): return kind is ZeroDivisionError

class Doubled(Box):
    value = property(lambda self: self.stored * 2, lambda self, value: setattr(self, "stored", value))

def run(program):
    print("=====")
    try:
        program()
    except Exception as error:
        failed(error)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                xs[2] += keep(sum(list(range(-1, -2, 5))))
            except Exception as e:
                failed(e)
            try:
                a, b = keep((2.0 // min((max(123456.789, (-2.5)) - b), bump(b)))), keep(abs((((1e16 if ys else (10**20)) ** -1) ** 2)))
            except Exception as e:
                failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            try:
                try:
                    a, *xs = keep(sorted(list(produce((list(a for i, b in enumerate(ys)) + list({255, -1, i, i})))), reverse=(not (round((-2.5), -2) > (1 if t else 2.675) <= [][3]))))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    print(((("%+g" % c) + f"{a:<6.2e}") + "12".join(t.rsplit("ß")).replace("__proto__", "ab ab")))
                except Exception as e:
                    failed(e)
                try:
                    a = keep(sorted(xs[-1:0:-1][-9:-2:None], reverse=("__proto__"[2] in t[4:0:2]))[-1])
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep((max([(c := c), *sorted(xs, reverse=ys), j]) - box.value)), keep(box.value)
                except Exception as e:
                    failed(e)
            for i in range(-2, 3):
                if ("-1.50".join((("%+g" % 2147483647) * 2).split(("%08.3f" % float(2)))) <= ("%08.3f" % hash((-1)))): continue
                try:
                    i = keep(hash((-0.0)))
                except Exception as e:
                    failed(e)
                try:
                    j = keep((-((~(4294967296 >> 32)) >> 64)))
                except Exception as e:
                    failed(e)
            else:
                try:
                    xs.append(keep((int(False) - max(min(round(2, 3), max(1, c)), max(ys)))))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep([(min((round(1e-7, 1) - (c * a)), abs(round(c, 1))), n)[1] for n in xs if ([sum([1.0,1,True]), *[0.1, *xs, 255], True] <= list(range(2, 2, 2)))])
                except Exception as e:
                    failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    print(((max(min(inf, b), max(123456.789, b)) - min(box.value, [1.0,1,True][3])) if ([((a // a), n)[0] for n in xs if (not c)] >= list({int((-1)), (i << 0), len(s), i})) else (((a ** 2) ** 2) if (max(0.1, (10**20)) >= max(a, (-0.0)) == False) else (xs[3] if c else min((-1), b)))), ascii([(False, n)[1] for n in xs if (b != a > a)]))
                except Exception as e:
                    failed(e)
                try:
                    print((sum([1.0,1,True][4:None:2]) == ((xs, t) or (s, {True: b, False: a}))))
                except Exception as e:
                    failed(e)
                try:
                    a = keep(abs(((box.value if xs else (7 * 9007199254740992.0)) - t.rfind(t))))
                except Exception as e:
                    failed(e)
                if (round(inf) != round(round(min(c, b), 0), -1) == int(round((c * inf), 3))): pass
        finally:
            try:
                ys = keep(sorted([((a if c else c) ** 3), *list(range(-1, 0, 0)), max((2.0 ** 0), box.value)], reverse=(t[0].capitalize() >= s[0:-1:-1].replace("é😀z", "it's"))))
            except Exception as e:
                failed(e)
            ys[0] += keep(("a" + s).zfill(7).count("ab ab".join(t[1:None:2].rsplit(ascii(c)))))
            try:
                d[(((-((-1) % 0)) ** -1), 1)] = 2
            except Exception as e:
                failed(e)
        xs.remove(keep(list({(round(7)).bit_length(), -1, i, i})[2]))
        with box:
            ys.append(keep(sum(list(produce(list(range(5)))))))
            with box:
                try:
                    xs.remove(keep((min(sum(list(b for i, b in enumerate(xs))), c) * 255)))
                except Exception as e:
                    failed(e)
                try:
                    c -= (c := 3)
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list(box.value for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            a, b = keep((round((j >> 0), 2) if ("" in "ß") else round(round(b, 0), -1))), keep(min(round(int((4294967296 - 123456.789)), 0), (sum(xs[-9:None:2]) * min(((-0.0) - c), list(range(5))[2]))))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            xs = keep([((hash(1e308) ** 3), n)[0] for n in ys if xs])
        except Exception as e:
            failed(e)
        for j, a in enumerate(xs[:3]):
            if (ascii((c and b)).center(7) in (("it's" + "") + t[0:-9:None]).title()):
                try:
                    a, b = keep(list(255 for i, b in enumerate(xs))[2]), keep((c ** 3))
                except Exception as e:
                    failed(e)
                try:
                    xs.remove(keep(len(str({"ß": a, c: b}))))
                except Exception as e:
                    failed(e)
                try:
                    d[((((10**20) & (-2147483648)) + (1 + -2))).bit_count()] = 2
                except Exception as e:
                    failed(e)
            elif (sorted([(1e308 if b else b), *[a, *xs, 2.675], (a ** 0)], reverse=(max(1, b) < (255 - a))) < [min((-2147483648), 123456.789), *list(list(range(5))[-1] for i, b in enumerate(xs)), (min((-2.5), 1e-7) if s.isspace() else ((-0.0) * 7))]):
                try:
                    b = keep(-(sum(list({(-2), (-13), 9007199254740993, i}))))
                except Exception as e:
                    failed(e)
                try:
                    t = keep(("é😀z" + "a")[0:1:2].zfill(7)[0])
                except Exception as e:
                    failed(e)
                try:
                    xs[-1] = keep(((bump((9007199254740992.0 * 9007199254740991)) + max((list(range(5)) + list(range(5))))) ** -1))
                except Exception as e:
                    failed(e)
            else:
                try:
                    d[bump(round(c, 3))] = 2
                except Exception as e:
                    failed(e)
                try:
                    print((b, "a".join("".partition("__proto__")).isspace()))
                except Exception as e:
                    failed(e)
            if (not (round((9007199254740993 * 0), 1) == abs(d.get(c, 1)) < (2 ^ (-13)))): break
        match (((c - b) if xs else round(1e-7, -1)) not in (list({3, -2, 2, i}) + [1e308, *list(range(5)), c])):
            case {1: _} if ((-13) <= box.value > list(produce(list(range(5, 5, 1))))[5]):
                print("first")
            case "a":
                try:
                    s = keep(("é😀z".join(("12" + "it's").partition(""[2]))[3] * 2))
                except Exception as e:
                    failed(e)
                match (lambda p, q=(lambda p, q=(b not in xs), *r, k=0: (p, q, r, k))(q=1, p=a), *r, k=0: (p, q, r, k))(a, b, c):
                    case str(s) if (((min(c, a) + round(c, -1)) / (-1).bit_count()) == (min((b - 2147483647), b) * ((a if ys else 0.5) - 94906267))):
                        print("first")
                    case 0 | 1:
                        try:
                            print((((divmod(2.0, (-13)), s), {s.replace("", "é😀z"): {(-2147483648): box, b: box}, i: t}) == "a"))
                        except Exception as e:
                            failed(e)
                with box:
                    try:
                        d[0] = 2
                    except Exception as e:
                        failed(e)
                    try:
                        a, b = keep(((t.rfind("ß")).bit_length() | " A,b\n"[-1:4:-1].rfind(t.strip()))), keep(d.get(a, 1))
                    except Exception as e:
                        failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            t = keep("a")
        except Exception as e:
            failed(e)
        try:
            for j, a in enumerate(ys[:3]):
                try:
                    print(ascii(xs)[5])
                except Exception as e:
                    failed(e)
                try:
                    s = keep(str((b + c)).casefold())
                except Exception as e:
                    failed(e)
                if ([((10**20) if s else c), *list(produce([3,1,2])), [3,1,2][1]][2] == (max(([3,1,2] + [3,1,2])) ** 0)): continue
            for j, a in enumerate(xs[:3]):
                try:
                    a -= ([max(0.0, b), *list(a for i, b in enumerate(xs)), ys[0]][0] - (-(d.get(a, 1)) % abs((a // b))))
                except Exception as e:
                    failed(e)
                try:
                    s = keep((f"{(-0.0):0=#6,d}".replace("__proto__", "ß").center(7) + (ascii(a) + ascii(d))[0:-1:-1]))
                except Exception as e:
                    failed(e)
                if ((c := ((c := b) ** 3)) <= len(t) != [3,1,2][-2]): continue
        except (KeyError, AttributeError):
            print(list({round((-2147483648)), hash(inf), ((~3) << 53), i}))
            try:
                j = keep(str(a).count((f"{max(b, 0.0):*>+012.17x}" * 3)))
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                del d[1]
            except Exception as e:
                failed(e)
            match (b or f"{sum([1.0,1,True]):0= 1,}"):
                case float() | str() if (([(b, n)[0] for n in ys if b][5] - d.get((1e16 * a), 1)) <= 123456.789 == (((a ** 0) ** 2) if ((1 + 9007199254740993) not in [(b, n)[1] for n in xs if t]) else (~4294967296))):
                    print("first")
                case [a, *xs]:
                    try:
                        a, *xs = keep([(min((sum([1.0,1,True]) ** -1), (-2).bit_count()), n)[0] for n in xs if (not (not (s in t)))])
                    except Exception as e:
                        failed(e)
        except (KeyError, AttributeError):
            a, *ys = keep(sorted(list({len("a"), (1 ^ 2147483647), (-9007199254740991), i}), reverse=((s * 1) in "__proto__"[1:0:-1]))[0:2:-1])
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    ys.remove(keep(float(round(max((True if s else a), (False / 9007199254740992.0)), 3))))
                except Exception as e:
                    failed(e)
                try:
                    ys.append(keep((((int(b) if "a".isspace() else xs[-1]) - ((-13) if (True > 0.5 <= b) else 7)) if ((round(1.0, -2) if t else [][0]) == (min(b, b) if "é😀z".isalpha() else (a + b))) else [((1e308 - 123456.789), n)[0] for n in xs if ys][-2])))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        try:
            xs = keep(list(range(5, 0, -2)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        if ys:
            try:
                box = Doubled(keep((((~i) % (3 % 1)) - ((0 ^ 7) << 1))))
            except Exception as e:
                failed(e)
            try:
                xs.append(keep(round((abs(d.get(inf, 1)) ** -1), 1)))
            except Exception as e:
                failed(e)
        elif f"{2147483647:*^+6_.0f}".isdigit():
            try:
                a %= ((round((2147483647 / 9007199254740993), 1) - ((c if xs else a) if (not t) else i)) // 1e16)
            except Exception as e:
                failed(e)
            if ((s[None:2:-1] * 5) == ("a" * 0)):
                try:
                    xs.remove(keep(((len(s) ** -1) ** 0)))
                except Exception as e:
                    failed(e)
                try:
                    ys[0] = keep(sum(list(range(2, 5, 3))))
                except Exception as e:
                    failed(e)
            elif ((list({i, i, i, i}) + list(range(0, -2, 2)))[5] == max((sorted(ys, reverse=a) + [(-13), *ys, 0.5]))):
                try:
                    box = Box(keep(round(min(bump((7 ** 0)), list({1, i, 0, i})[3]), 2)))
                except Exception as e:
                    failed(e)
                try:
                    assert ((([b, *[3,1,2], 1e16] <= [(9007199254740991, n)[1] for n in ys if s]) or ((xs >= xs) or (xs == xs))) or (not (not (not c))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    t = keep(("%-8d" % 4294967296).casefold())
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list(range(3, -2, 2)))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(((((b if t else 9007199254740992.0) - box.value) * ((94906267 ** 3) - (a + a))) ** 3)), keep(((10**20) if (t.replace("ß", "__proto__")[-1] in ((s * 0) * 1)) else max((xs[2:-9:2] + list(range(-2, 2, 0))))))
                except Exception as e:
                    failed(e)
            match (lambda p, q=divmod(((255 - b) if (s < t) else max(9007199254740993, b)), (-13)), *r, k=0: (p, q, r, k))(q=1, p=a):
                case {0: _, **rest} if ((-(round(0.0, 2)) not in d) and t.isalpha()):
                    print("first")
                case 0 | 1:
                    try:
                        box = Doubled(keep(max(list(range(0, -1, -2)))))
                    except Exception as e:
                        failed(e)
                    try:
                        xs.append(keep(("__proto__".upper().find(" A,b\n"[4:-9:None]) + max(list(1.0 for i, b in enumerate(xs))))))
                    except Exception as e:
                        failed(e)
                    try:
                        xs = keep((sorted(list({(i).bit_count(), (j << 31), (i).bit_count(), i}), reverse=("%+e" % c).isspace()) + [float(round(0.0, 2)), *list({(9007199254740993).bit_length(), i, (~j), i}), ys[0]]))
                    except Exception as e:
                        failed(e)
        else:
            try:
                try:
                    xs = keep(list(range(5, 0, -2)))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep((-(sum(sorted(list(range(5)), reverse=a))) + max(sorted(list(range(5)), reverse=xs)[-1], d.get((a ** 3), 1))))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    box.value += keep(sum(list({(-1), ((~(10**20)) & i), round((-0.0)), i})))
                except Exception as e:
                    failed(e)
            finally:
                try:
                    j = keep(len(ys))
                except Exception as e:
                    failed(e)
                try:
                    b -= ((int(i) + b) if (not ((xs or ys) and (s < t))) else 9007199254740993)
                except Exception as e:
                    failed(e)
        try:
            t = keep(t.strip())
        except Exception as e:
            failed(e)
        try:
            for i in range(1, 3):
                if (list({round(4294967296), 0, 94906267, i}) > ([round(0.0, 1), *[(True, n)[0] for n in ys if xs], [][3]] + (list(range(5, 2, 0)) + [b, *[1.0,1,True], b]))): break
                try:
                    a = keep(((((c + c) - (0.1 + b)) % t.rfind(t)) + c))
                except Exception as e:
                    failed(e)
                try:
                    assert ys
                except Exception as e:
                    failed(e)
                try:
                    b %= sum(sorted(list({-2, i, (-2147483648), i}), reverse=(s or b))[-2:1:-1])
                except Exception as e:
                    failed(e)
            else:
                try:
                    ys = keep(list(produce(list({len(list({0, (-13), 2, i})), len(list(produce([]))), 4294967296, i}))))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(abs((max([(a, n)[0] for n in xs if ys]) - max((list(range(5)) + xs))))), keep((-2.5))
                except Exception as e:
                    failed(e)
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    c += bump(list({(2147483647 + 4294967296), (j << 32), round(1e16), i})[-1])
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            try:
                try:
                    print(("%+f" % 2.675).title().isspace())
                except Exception as e:
                    failed(e)
                try:
                    xs = keep((list(((a if b else 1e16) if (t or t) else (2.0 + 2.675)) for i, b in enumerate(xs)) + xs))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep((abs(min((123456.789 ** 2), max(xs))) % float(sum(list({i, j, (-13), i})))))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    i = keep(-1)
                except Exception as e:
                    failed(e)
                try:
                    i = keep((-(j).bit_count()))
                except Exception as e:
                    failed(e)
                try:
                    assert (list(produce(list(produce(xs))))[1] not in d)
                except Exception as e:
                    failed(e)
            finally:
                try:
                    d[-1] = keep(max((max((b ** 2), [3,1,2][1]) * sum(list(range(5)))), round(bump(sum([3,1,2])), 3)))
                except Exception as e:
                    failed(e)
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
                try:
                    ys = keep([(sum(list((-2147483648) for i, b in enumerate(ys))[-1:4:2]), n)[0] for n in xs if (not (max(ys) > (a + 9007199254740991) < (255 * c)))])
                except Exception as e:
                    failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    xs = keep([(round(min((c := 7), 1), 5), n)[0] for n in xs if ((abs(1) * d.get(1.0, 1)) >= (abs(94906267) - (c ** 2)) != (min(a, a) ** 0))])
                except Exception as e:
                    failed(e)
                try:
                    assert (not (not t.ljust(7).isalpha()))
                except Exception as e:
                    failed(e)
                if (not ([i, *ys, d.get(0.0, 1)] >= [(1e16, n)[0] for n in ys if xs][-1:1:-1])): pass
            try:
                try:
                    s = keep((f"{((-0.0) * 123456.789):*^+1_.17}".strip() + f"{hash(True):>6,.2e}"))
                except Exception as e:
                    failed(e)
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
                try:
                    xs = keep([(min((i).bit_length(), d.get(max(c, c), 1)), n)[0] for n in xs if (0 < a < max(0.1, b))])
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    a = keep(round((int(1) / min(round(b, 5), xs[3])), 0))
                except Exception as e:
                    failed(e)
                try:
                    xs[5] = keep(b)
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list({2, round(0.1), (((94906267 - 2)).bit_count() << 13), i}))
                except Exception as e:
                    failed(e)
        finally:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    print(min((list(range(-2, -1, -1))[-2] - min((a % c), max(ys))), round((box.value * max(list(range(5)))), 3)), repr(b)[0].replace(" A,b\n", "é😀z")[-2])
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            try:
                box.value += keep(((c + (9007199254740991).bit_length()) if (list(range(-1, 2, 0)) > list((2147483647 * 9007199254740992.0) for i, b in enumerate(xs))) else round(((c := False) + ((-0.0) ** 3)), 5)))
            except Exception as e:
                failed(e)
            try:
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    print((lambda p, q=[(float(0.0), n)[1] for n in xs if (a >= b)], *r, k=0: (p, q, r, k))(q=1, p=a))
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                ys = keep(list(produce([(round(round(c, -2), 5), n)[1] for n in ys if (not (a and xs))])))
            except Exception as e:
                failed(e)
            match (a, (divmod((b * 0.0), 0), (c if t else b))):
                case "a" if (((bump(9007199254740992.0) if ([1.0,1,True] <= xs) else sum(ys)) != (c := j)) and (-(i) not in d)):
                    print("first")
                case int(a):
                    try:
                        ys = keep(list(c for i, b in enumerate(xs)))
                    except Exception as e:
                        failed(e)
                    try:
                        a, b = keep(box.value), keep((round((abs(2.0) ** 3), 2) * bump(round(sum([]), -2))))
                    except Exception as e:
                        failed(e)
                    try:
                        box = Doubled(keep(round(("".find("é😀z") * (i).bit_length()), 5)))
                    except Exception as e:
                        failed(e)
            try:
                a /= (repr(b) + (t * -2)).find(str(s))
            except Exception as e:
                failed(e)
        except (KeyError, AttributeError):
            try:
                a, b = keep((([False, *[3,1,2], True] + [1, *ys, a])[1] ** 0)), keep((round(94906267, -2) * (b if "ß".join(t.partition(" A,b\n")).isalpha() else abs(max([])))))
            except Exception as e:
                failed(e)
            try:
                xs.append(keep((int((False * i)) - sum(list(0 for i, b in enumerate(ys))))))
            except Exception as e:
                failed(e)
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    box = Box(keep(min((-2.5), abs(int(xs[0])))))
                except Exception as e:
                    failed(e)
                try:
                    box.value += keep((((ys[-2] / (c := a)) if (round((-13), -2) > -(b) <= (9007199254740992.0 - b)) else ((c := c) * xs[-1])) + (box.value ** 0)))
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep((c ** -1)))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        try:
            a, b = keep(max([(min(c, 255) - 0), *list({t.rfind("é😀z"), ((10**20) & -1), ((-1)).bit_length(), i}), min((a if t else b), i)])), keep(abs(inf))
        except Exception as e:
            failed(e)
        try:
            assert (repr((b not in [1.0,1,True])) >= f"{(bump(123456.789) ** 2):^6b}")
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            xs = keep(list(produce([3,1,2])))
        except Exception as e:
            failed(e)
        try:
            a, b = keep(sum(list(produce([(box.value, n)[0] for n in ys if (a != b)])))), keep(b)
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            for j, a in enumerate(xs[:3]):
                try:
                    a, *ys = keep(([(list(255 for i, b in enumerate(ys))[5], n)[1] for n in xs if xs] + (list(range(5)) + list((a / c) for i, b in enumerate(ys)))))
                except Exception as e:
                    failed(e)
                if t: continue
            for j, a in enumerate(ys[:3]):
                try:
                    a, b = keep(min(round(float(j), 5), max(list([3,1,2][-2] for i, b in enumerate(ys))))), keep(sorted(list((94906267 / 1e-7) for i, b in enumerate(xs)), reverse=((c if xs else (10**20)) >= (2.0 ** 0) == box.value))[3])
                except Exception as e:
                    failed(e)
                try:
                    a += box.value
                except Exception as e:
                    failed(e)
                if (((max(ys) + b) + -((1e-7 if xs else 1e16))) not in list(produce([(2.0 ** 3), *[], round(4294967296, 3)]))): break
            try:
                print((round(-2, 2) not in list((-0.0) for i, b in enumerate(ys))))
            except Exception as e:
                failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    box = Box(keep((bump([(a, n)[0] for n in xs if xs][5]) if ((((-2147483648) if xs else 9007199254740992.0) ** 0) <= float(sum([1.0,1,True])) < round((c if xs else a), 0)) else (list(a for i, b in enumerate(xs))[-1] + (box.value + a)))))
                except Exception as e:
                    failed(e)
                try:
                    a = keep(list({(s + t).find(("%+r" % 0.5)), ((~2147483647)).bit_length(), (~int(255)), i})[2])
                except Exception as e:
                    failed(e)
                try:
                    del xs[0]
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        finally:
            for j, a in enumerate(xs[:3]):
                try:
                    t = keep(("%-8s" % abs(max([1.0,1,True])))[-9:4:None])
                except Exception as e:
                    failed(e)
                try:
                    print(sum([(len([3,1,2]), n)[0] for n in xs if (list(range(5))[-1:4:2] >= xs)]), "12".join(("%+f" % inf)[1:4:None][1:4:2].partition(t.replace("-1.50", "it's").replace("ab ab", "-1.50").replace("__proto__", "it's"))))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep((-2147483648))
                except Exception as e:
                    failed(e)
                if ((max(ys) if ((ys + [1.0,1,True]) <= [(b, n)[1] for n in ys if t]) else (d.get(1e-7, 1) if (a >= (-0.0) == a) else b)) == (b ** -1)): break
        for i in range(-2, 3):
            if (c or (("é😀z".join(t.partition(s)) * -2) in ("%d" % round(2, -1)))): continue
            try:
                a, b = keep((min([9007199254740992.0, *[3,1,2], (-0.0)][2], 1e-7) + -(round(d.get(7, 1), 5)))), keep((sorted([(0.5, n)[0] for n in ys if s], reverse=(a != b <= True))[-1] * max(-(2), (xs[1] if ((-1) not in []) else (c if ys else a)))))
            except Exception as e:
                failed(e)
        else:
            try:
                try:
                    d[(round(bump(max(bump(1), bump(a))), 2), 1)] = 2
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    c += (c if (ascii(b) in "a".join("ß".replace("a", "12").split(("%s" % b)))) else round(255, -2))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep((float((((-0.0) - b) if ys else (2.0 * 9007199254740992.0))) ** 3))
                except Exception as e:
                    failed(e)
                try:
                    t = keep(ascii({"a".capitalize().ljust(7): (lambda p, q=(a < None), *r, k=0: (p, q, r, k))(a), [(0.0, n)[0] for n in ys if s][2]: 3}))
                except Exception as e:
                    failed(e)
            finally:
                try:
                    ys.append(keep(int(min(float(True), (box.value - (a ** -1))))))
                except Exception as e:
                    failed(e)
                try:
                    i = keep((((len(list(range(5))) + "ab ab".find(s)) << 13) >> 53))
                except Exception as e:
                    failed(e)
            try:
                a, *ys = keep([(round(int(b), 2) + (1e-7 * min((-0.0), b))), *list(((b - (-13)) * (a + a)) for i, b in enumerate(ys)), (list({1, -2, 3, i})[5] ** 3)])
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a, b = keep(abs(123456.789)), keep((((2 | -1) | len(s)) - 2))
        except Exception as e:
            failed(e)
        try:
            ys[0] += keep((float(round(sum([1.0,1,True]), 1)) if f"{(b * c):*>+012,}".isdigit() else sum(list({(-1 >> 13), round(123456.789), s.count(s), i}))))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        match a:
            case Box(a) if ((b not in d) and ("__proto__".join("-1.50"[1].split("a".center(7))) > s[-1].zfill(7))):
                print("first")
            case [*_, b]:
                for i in range(-1, 3):
                    if ((t * 3) + f"{xs[2]:*^6,.0}").isalpha(): break
                    try:
                        print(c, "-1.50".zfill(7)[1:4:-1])
                    except Exception as e:
                        failed(e)
                    try:
                        box = Doubled(keep(abs(round(round(int(a), 1), 3))))
                    except Exception as e:
                        failed(e)
                    try:
                        a, *ys = keep(list(range(-1, 3, -1)))
                    except Exception as e:
                        failed(e)
                else:
                    try:
                        box = Doubled(keep(list(range(3, 2, 0))[-1]))
                    except Exception as e:
                        failed(e)
        s = keep("a".join(t.partition(s))[0:4:-1].replace(" A,b\n", " A,b\n").capitalize())
    except Exception as e:
        failed(e)
    try:
        try:
            try:
                assert b
            except Exception as e:
                failed(e)
            for i in range(5, 3):
                if ((-int((-13))) <= d.get(([3,1,2] + list(range(5)))[1], 1)): continue
                try:
                    ys = keep([(round(round(a, 5), -1), n)[0] for n in xs if ((c := round(a, -1)) not in d)])
                except Exception as e:
                    failed(e)
                try:
                    del b
                except Exception as e:
                    failed(e)
            else:
                try:
                    print(((lambda p, q=(b and s), *r, k=0: (p, q, r, k))(q=1, p=a), -(max(2147483647, a))))
                except Exception as e:
                    failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            try:
                ys = keep(sorted(list({i, i, 3, i})[1:-9:2], reverse=(round((-2147483648), 5) not in list({i, i, 1, i})))[-1:-2:-1])
            except Exception as e:
                failed(e)
            try:
                ys.remove(keep((((i + [1.0,1,True][5]) + sorted([3,1,2], reverse=ys)[5]) % round((float(94906267) ** -1), -2))))
            except Exception as e:
                failed(e)
        finally:
            for i in range(-2, 3):
                if ((c * abs((a - b))) <= (list({4294967296, 3, 94906267, i})[-2] ** -1)): pass
                try:
                    ys = keep(sorted([(max(xs) if "__proto__".isalpha() else (2 ** 2)), *([((10**20), n)[0] for n in xs if b] + list(range(2, 5, -2))), (a + (2.675 // c))], reverse=("%-8s" % (b + 2)).isspace()))
                except Exception as e:
                    failed(e)
                try:
                    print(max([round(ys[2], 2), *list({len("ß"), (~i), s.rfind("ab ab"), i}), (int(b) ** 2)]), (((s * 2).lower() * 2) * 1))
                except Exception as e:
                    failed(e)
                try:
                    print(bump(abs(((c + 255) - round(a, -2)))), (t[0:1:None] * -2)[-1:-2:None][-2:2:2])
                except Exception as e:
                    failed(e)
            else:
                try:
                    ys = keep([][-9:2:-1])
                except Exception as e:
                    failed(e)
            print((((divmod(b, 0.0) and (None or b)), (c >= 2.0 > 0.5)) or "a".join("it's".replace("ß", " A,b\n").split(("%s" % a)))))
            try:
                box.value = keep(([(xs[2], n)[0] for n in xs if (123456.789 not in d)][2] if s else (max((a / a), min(b, b)) - ((c + (-0.0)) if a else abs(b)))))
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        if xs:
            for i in range(-2, 3):
                if (round(list(produce(ys))[-1], 2) > (max(box.value, (7 if a else 2.0)) + max((c := b), (0.5 % c))) >= (max(bump(1e16), min(b, c)) // (c := [][5]))): pass
                try:
                    c = keep(float(round((bump(a) % int(c)), -1)))
                except Exception as e:
                    failed(e)
                try:
                    d[((max((c * 1), min(b, (-13))) if (max(9007199254740993, b) == max([1.0,1,True])) else (i >> 64)) if (not ((b not in list(range(5))) or "".islower())) else (round(((-1) - 1e-7), 2) ** 0))] = 2
                except Exception as e:
                    failed(e)
                try:
                    d[(xs[-1], 1)] = 2
                except Exception as e:
                    failed(e)
            else:
                try:
                    c = keep((max([((-13) - b), *list(produce(ys)), -(a)]) if ([sum(ys), *list(b for i, b in enumerate(xs)), (a ** 0)] <= xs) else ((i + 1) & (True << 31))))
                except Exception as e:
                    failed(e)
                try:
                    b = keep(((float(round(2.675, -1)) - (round(c, -2) + sum([1.0,1,True]))) if (max(max(a, a), -1) not in d) else (1e-7 ** -1)))
                except Exception as e:
                    failed(e)
            if (("%-8g" % min(i, (a ** -1))) in ascii(divmod(b, a))[1:2:-1]):
                try:
                    box = Doubled(keep((1e-7 - d.get(max(xs[3], [1.0,1,True][1]), 1))))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep(list(f"{b:^+1,.2f}".find(t[3]) for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep(box.value)
                except Exception as e:
                    failed(e)
            elif (not (round(False, 5) > sum(xs) >= (9007199254740991 * (b if s else 2147483647)))):
                try:
                    del d[1]
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep((round(min([][1], i), -2) * 4294967296)), keep([(round(-(123456.789), 1), n)[1] for n in ys if ((t or xs) or (not t))][2])
                except Exception as e:
                    failed(e)
                try:
                    xs.append(keep(b))
                except Exception as e:
                    failed(e)
            else:
                try:
                    a, *xs = keep((list(d.get((True ** 2), 1) for i, b in enumerate(ys)) + list(min(round((-2.5), 2), int(1e16)) for i, b in enumerate(xs))))
                except Exception as e:
                    failed(e)
                try:
                    b %= bump((((b if b else 255) - (a ** 0)) + ([] + xs)[1]))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep(list(produce(list(produce(list(produce([1.0,1,True]))))))[-9:1:None])
                except Exception as e:
                    failed(e)
            a, b = keep(list(((9007199254740993 if t else 255) * (1.0 - a)) for i, b in enumerate(xs))[-2]), keep(float((d.get((b ** 2), 1) - (box.value / (0.1 if a else (-13))))))
        elif (f"{max(xs[-2], sum(ys)):0= 1,f}" in "it's".join(("%08.3f" % (0.0 if xs else (10**20))).rsplit((t[None:-9:-1] * 1)))):
            for j, a in enumerate(ys[:3]):
                try:
                    s = keep(("%08.3g" % max(sorted(sorted(list(range(5)), reverse=s), reverse=(b != (-0.0) <= a)))))
                except Exception as e:
                    failed(e)
                try:
                    ys.append(keep(round(list(range(-1, 1, 1))[1], -2)))
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(list(produce(sorted([], reverse=t))))
                except Exception as e:
                    failed(e)
                if ((not t) and ("é😀z".join(("%08.3r" % a).split(t.ljust(7))) in f"{a:*^+6.17f}".replace("", "é😀z"))): pass
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a, b = keep(inf), keep(round(((-i) if (("it's" * 3) > s.replace("-1.50", "a")) else ((9007199254740992.0 - c) + 4294967296)), -2))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep(list((abs((a * 94906267)) // True) for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        else:
            try:
                box.value = keep(((box.value + bump(bump(b))) if (a < max(list(9007199254740992.0 for i, b in enumerate(xs)))) else (c := ([][-1] // -(2.675)))))
            except Exception as e:
                failed(e)
            try:
                c += max(2.675, (-(True & j)))
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            t = keep((repr((not t)) + "__proto__".join(t.swapcase().split(s))[0:-2:None]))
        except Exception as e:
            failed(e)
        if "12".join((s * 2).partition(s[-2:1:2])).ljust(7).isdigit():
            try:
                assert ([] < list(range(1, 3, -1)))
            except Exception as e:
                failed(e)
            try:
                del b
            except Exception as e:
                failed(e)
        elif ("-1.50" in "12"):
            for i in range(-2, 3):
                if (not f"{b:>#012.2e}"[1:-1:None].isalpha()): break
                try:
                    t = keep(("__proto__"[-1][-2] + ("%g" % xs[2])).center(7))
                except Exception as e:
                    failed(e)
                try:
                    a -= ([round(a, 1), *xs, 123456.789][-1] if s else round(([1.0,1,True][1] if (s or s) else int(a)), 0))
                except Exception as e:
                    failed(e)
                try:
                    i = keep(3)
                except Exception as e:
                    failed(e)
            else:
                try:
                    a /= round(box.value, -1)
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep([1.0,1,True])
                except Exception as e:
                    failed(e)
        else:
            if ((list(c for i, b in enumerate(xs))[-1] not in d) or ((max(xs) if (" A,b\n" <= t) else (c ** 2)) >= (xs[3] + [][2]))):
                try:
                    assert (((int(c) if (b or s) else (-1)) > min(3, box.value) > (box.value * min(c, c))) or c)
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(sorted([[(b, n)[1] for n in ys if xs][1], *list(produce([a, *[3,1,2], 2147483647])), (c if (not b) else (True ** 0))], reverse=(([2147483647, *[3,1,2], 1.0] >= [(4294967296, n)[0] for n in xs if t]) or (xs[2] <= min(a, 0.1) < round(2.675, 5)))))
                except Exception as e:
                    failed(e)
                try:
                    i = keep(7)
                except Exception as e:
                    failed(e)
            elif (box.value not in [3,1,2]):
                try:
                    ys.remove(keep((0.5 / d.get(((1e308 if a else c) ** 3), 1))))
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list(list((10**20) for i, b in enumerate(xs))[5] for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
                try:
                    print(d.get(((max([]) * b) * max((7 ** 2), sum([1.0,1,True]))), 1), (t[5] + f"{2.675:*>1,x}").replace("ab ab", " A,b\n").replace("a", "ß"))
                except Exception as e:
                    failed(e)
            else:
                try:
                    xs.append(keep(a))
                except Exception as e:
                    failed(e)
                try:
                    xs[0] = keep((((2 << 64) * ((1 ** 3) ** -1)) - (4294967296 + [(-2.5), *[1.0,1,True], 0.1][3])))
                except Exception as e:
                    failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    del box.value
                except Exception as e:
                    failed(e)
                try:
                    box = Box(keep(max(([(round(b, 1), n)[1] for n in ys if s.isspace()] + (xs[4:-1:None] + list(produce(ys)))))))
                except Exception as e:
                    failed(e)
                if (str(b)[-9:-9:None] in (s + t)[1].casefold()): continue
        def inner():
            nonlocal a, b, c, i, j, s, t, xs, ys, box
            for j, a in enumerate(ys[:3]):
                try:
                    d[2] += keep(max(((max(ys) % (2147483647 - (-1))) % (-(2.0) % ((-0.0) - 0.0))), ((c := [][3]) + max((b - 2147483647), 0))))
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list([4294967296, *list({2, i, 0, i}), (b * c)][0] for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
                if (("é😀z" * 5).casefold()[0] in "__proto__".join(f"{-2:^#012_.2e}".rsplit(f"{b:0=+012.2x}"))): pass
            try:
                b += bump(sorted([(a, n)[1] for n in ys if a], reverse=(b == (-2147483648)))[-2])
            except Exception as e:
                failed(e)
            yield a
        print(list(inner()))
    except Exception as e:
        failed(e)
    try:
        try:
            box.value = keep((~(hash(1e-7) >> 1)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                a = keep(int(((sum(xs) if a else round(b, -1)) % (box.value ** 0))))
            except Exception as e:
                failed(e)
            try:
                ys = keep((list(produce(list({j, i, 0, i})))[0:4:-1] + list(((a if b else 1e-7) * 94906267) for i, b in enumerate(ys))))
            except Exception as e:
                failed(e)
            try:
                a, b = keep(d.get(9007199254740993, 1)), keep((list({(i << 53), (i).bit_length(), (~i), i})[1] % ((max(ys) ** 2) ** 2)))
            except Exception as e:
                failed(e)
        except (KeyError, AttributeError):
            for j, a in enumerate(xs[:3]):
                try:
                    i = keep((hash(255)).bit_count())
                except Exception as e:
                    failed(e)
                if (not ("12" * -1).upper().islower()): continue
        if s:
            try:
                assert a
            except Exception as e:
                failed(e)
            try:
                xs.remove(keep((-2.5)))
            except Exception as e:
                failed(e)
        elif (((box.value if (c >= False) else ys[3]) * (bump(b) - d.get(2.675, 1))) not in d):
            try:
                d[(((2 * i) + float(sum([1.0,1,True]))) if "__proto__".join(t.lower().rsplit("ab ab".replace("12", "12"))).isalpha() else box.value)] = 2
            except Exception as e:
                failed(e)
            try:
                try:
                    xs.append(keep(inf))
                except Exception as e:
                    failed(e)
                try:
                    print(((round((1e-7 - True), 2) - ((c if xs else 2147483647) if (1e-7 <= b > a) else max(1e308, 1e-7))) - (d.get(94906267, 1) % c)), ascii(c)[5])
                except Exception as e:
                    failed(e)
                try:
                    b //= (box.value if (max([b, *ys, (-1)]) not in (list(range(-1, 1, 5)) + (ys + [3,1,2]))) else min((xs[-1] if (t in "ß") else bump(0.0)), abs((9007199254740991 ** -1))))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    b = keep((round(([1.0,1,True] + ys)[0], 0) - ((~3) / ((c / 1e308) * (a // b)))))
                except Exception as e:
                    failed(e)
                try:
                    box.value += keep((min(4294967296, (-1)) - (bump(round((-0.0), 5)) if (abs(b) not in d) else (bump(94906267) + (False if s else 94906267)))))
                except Exception as e:
                    failed(e)
            finally:
                try:
                    print(((((123456.789 if c else c) * int(a)) ** 3) + (min(max([3,1,2]), c) / d.get(True, 1))), ("%+g" % (bump(xs[-2]) * [3,1,2][5])))
                except Exception as e:
                    failed(e)
                try:
                    s = keep(t.zfill(7))
                except Exception as e:
                    failed(e)
        else:
            try:
                try:
                    box.value = keep(round(inf))
                except Exception as e:
                    failed(e)
                try:
                    assert ("%r" % d.get((9007199254740993 ** 2), 1)).isalpha()
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    print((-(b) * c), "")
                except Exception as e:
                    failed(e)
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
                try:
                    print((((((-13) if t else False) - (7 if s else 0)) if "ab ab".replace("__proto__", "ab ab").isdigit() else round(round(b, 0), 3)) ** 2), (f"{(c * a):>012,b}" + ascii(d).replace("12", "it's")).swapcase())
                except Exception as e:
                    failed(e)
            finally:
                try:
                    del box.value
                except Exception as e:
                    failed(e)
            with box:
                try:
                    print(str(a).isdigit())
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep((list((c := a) for i, b in enumerate(ys)) + list(produce(sorted(list(range(0, -1, 3)), reverse=(t in t))))))
                except Exception as e:
                    failed(e)
                try:
                    c = keep(a)
                except Exception as e:
                    failed(e)
            if (((sum(xs) ** 0) < round(max([1.0,1,True]), 1)) and (s and (2.0 >= (94906267 * b) < box.value))):
                try:
                    d[inf] = 2
                except Exception as e:
                    failed(e)
            elif (sorted(sorted(sorted([1.0,1,True], reverse=xs), reverse=(4294967296 < (10**20))), reverse=(t.islower() and (t in "-1.50"))) > sorted(list(produce(sorted(list(range(5)), reverse=c))), reverse=(sum([3,1,2]) >= j <= abs(1.0)))):
                try:
                    assert (not c)
                except Exception as e:
                    failed(e)
            else:
                try:
                    box.value = keep(b)
                except Exception as e:
                    failed(e)
                try:
                    xs.remove(keep((hash(1.0) >> 53)))
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep(((-1) / ((sum(ys) ** 3) if (list(range(5)) != sorted([3,1,2], reverse=s)) else (((-0.0) * 9007199254740993) ** -1)))))
                except Exception as e:
                    failed(e)
        try:
            c %= ((float((c if ys else 4294967296)) ** 2) + list(max([1.0,1,True]) for i, b in enumerate(ys))[0])
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        for i in range(1, 3):
            if (sorted([][-2:-1:None], reverse=(ys < xs))[3] not in d): pass
            with box:
                try:
                    assert ((d.get(False, 1) * round(sum([1.0,1,True]), -1)) not in [((max(list(range(5))) + round(b, 0)), n)[0] for n in xs if s.isalpha()])
                except Exception as e:
                    failed(e)
        else:
            try:
                xs = keep(list(produce(list((a * round(c, 1)) for i, b in enumerate(ys)))))
            except Exception as e:
                failed(e)
        if "12".join(("__proto__"[1] * 2).rsplit(s)).isdigit():
            try:
                d[min(ys[-1], (2.0 if (xs[2] not in d) else ([3,1,2] + list(range(5)))[-1]))] = 2
            except Exception as e:
                failed(e)
        elif (str((b not in d)) in ascii([c, *[], 123456.789])):
            try:
                box = Doubled(keep(7))
            except Exception as e:
                failed(e)
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a = keep(94906267)
                except Exception as e:
                    failed(e)
                try:
                    box = Box(keep(box.value))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        else:
            try:
                try:
                    print((((i ** -1) % round(round(b, 5), 2)) if ((i - (123456.789 if t else 9007199254740992.0)) < (-2.5) >= round(ys[2], -2)) else -(((c if ys else 1) / round(c, 2)))), "ß".join("a".join("12".split("__proto__")).replace("-1.50", "a").rsplit((("%e" % b) + "it's".swapcase()))).replace("ab ab", "ß"))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep([3,1,2])
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    a, *xs = keep(list(range(-1, -1, 2)))
                except Exception as e:
                    failed(e)
            if "ab ab".strip().center(7).lower().islower():
                try:
                    a, *ys = keep(ys)
                except Exception as e:
                    failed(e)
            elif s:
                try:
                    s = keep("it's")
                except Exception as e:
                    failed(e)
                try:
                    print((divmod(round((a ** -1), 3), -(sum(xs))) < {round(((-13) - False), 3): divmod(0, ((-2147483648) - 2147483647)), max(([] + list(range(5)))): ("ab ab" in " A,b\n")}))
                except Exception as e:
                    failed(e)
                try:
                    box.value += keep((bump(sum([1.0,1,True][-2:-9:None])) - (list(range(-1, 2, 3))[1] if t else (int(b) if ([] < [3,1,2]) else (c if a else b)))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    box.value += keep(float((float(xs[5]) * -(ys[0]))))
                except Exception as e:
                    failed(e)
            for j, a in enumerate(xs[:3]):
                try:
                    ys.append(keep(min(((0).bit_count() << 1), bump(((c + 1.0) * (9007199254740991 - True))))))
                except Exception as e:
                    failed(e)
                try:
                    d[sum(list(produce([abs(a), *list(b for i, b in enumerate(xs)), abs(1e16)])))] = 2
                except Exception as e:
                    failed(e)
                if (round(d.get(bump(b), 1), -1) not in sorted([(2147483647 * 7), *list(c for i, b in enumerate(xs)), (c := a)], reverse=(round(2147483647, 0) <= sum([]) < [1.0,1,True][2]))): continue
    except Exception as e:
        failed(e)
    try:
        match round((c := (0.0 if s else True)), -2):
            case [] if ((not (max(xs) > ((-1) ** 0) == round(a, 3))) and (round(round(b, -1), 2) < int(max(ys)) != box.value)):
                print("first")
            case Box(a):
                try:
                    c = keep(max(min(max((2.675 ** 0), ys[1]), (max(a, 7) - abs(b))), bump(((0.0 / 1.0) * xs[2]))))
                except Exception as e:
                    failed(e)
                def inner():
                    nonlocal a, b, c, i, j, s, t, xs, ys, box
                    try:
                        box.value = keep((min(list({9007199254740993, i, -1, i})[0], (max(9007199254740993, 7) ** 2)) - -((ys[3] % 2))))
                    except Exception as e:
                        failed(e)
                    try:
                        xs.append(keep(max((((c if s else c) ** 2) ** 2), float(b))))
                    except Exception as e:
                        failed(e)
                    yield a
                print(list(inner()))
                def inner():
                    nonlocal a, b, c, i, j, s, t, xs, ys, box
                    try:
                        del d[1]
                    except Exception as e:
                        failed(e)
                    yield a
                print(list(inner()))
        try:
            s = keep((("-1.50"[0:0:None] + s[1]) + s.lower().replace("-1.50", "é😀z")).ljust(7))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            box.value = keep(((sum([(b, n)[0] for n in ys if a]) if ("12" + s).isspace() else 0) if ("%+r" % (9007199254740993 if xs else 0.1)).isspace() else max(round(255, 3), list({i, (-1), 5, i})[3])))
            try:
                xs.remove(keep(len(("__proto__" * 2))))
            except Exception as e:
                failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            ys.append(keep(((-(min((-2.5), a)) if ((c == b < 2) and (not ys)) else round(0, 0)) % (((a if a else c) % (0.0 + 0.1)) if a else (0.1 ** 0)))))
            if ((b % ((c + b) ** 3)) not in list({(len(s)).bit_count(), (~i), (~len(t)), i})):
                try:
                    box.value = keep(sum(list({(round(7) >> 31), ((-1 ^ i) >> 53), "ß".rfind(t), i})))
                except Exception as e:
                    failed(e)
            elif (not ("ab ab".join(("ß" * 5).split("".zfill(7))) in s.capitalize().casefold())):
                try:
                    j = keep((i << 0))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep(sorted([(0, n)[0] for n in xs if "it's".replace("", "").isdigit()], reverse=(t[-9:-2:2].strip() in (s + s).replace("", "é😀z"))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep(float(len(s.strip())))
                except Exception as e:
                    failed(e)
            t = keep(("%+x" % min(round(1), ((123456.789 if b else b) * max([1.0,1,True])))))
        finally:
            try:
                d[-2] += keep((~f"{0:*>+012f}".count("ß".upper())))
            except Exception as e:
                failed(e)
            try:
                print(int(abs((min((-1), 1.0) - max(ys)))), ("%-8r" % -((c := (b // c)))))
            except Exception as e:
                failed(e)
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    print((abs((b ** 2)) - (bump((c + b)) - b)), " A,b\n".join("-1.50".join(s.rsplit("")).partition(("%+f" % (-1)))).replace("", "12")[5])
                except Exception as e:
                    failed(e)
                try:
                    assert xs
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(list(produce(list({1, j, i, i})[-1:-9:-1][2:0:None])))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        try:
            box = Doubled(keep(sum((xs + [(max(xs), n)[1] for n in ys if (ys < [])]))))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            c = keep((max((round(255, -2) ** 3), a) ** -1))
        except Exception as e:
            failed(e)
        try:
            print((bump(box.value) ** 0), ((t + "").replace("", "") + ("%08.3s" % min(2.675, 1e308)))[2:1:-1])
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a, b = keep(0), keep((list(produce(list(range(3, 0, 0))))[3] - round(int(i), 1)))
        except Exception as e:
            failed(e)
        xs[3] = keep(min(round(-(min((10**20), 1.0)), 0), sum([((-2147483648) * b), *list(produce(ys)), (c if s else (-13))])))
        try:
            j = keep(int((-0.0)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a = keep(round(round((1 + xs[-2]), 2), 0))
        except Exception as e:
            failed(e)
        def inner():
            nonlocal a, b, c, i, j, s, t, xs, ys, box
            print((list(0.1 for i, b in enumerate(ys))[None:2:2][-1] // ((i if (not xs) else round(b, 0)) ** 2)), s)
            if ((round(((-13) * a), 3) ** 2) not in d):
                try:
                    a, b = keep(((((a if a else b) // round(a, 5)) ** 0) - (-2.5))), keep([(-1 ** 2), *list(produce(list(range(5)))), float((0.0 + b))][2])
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep(abs(box.value)))
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep(2147483647))
                except Exception as e:
                    failed(e)
            elif (round(b, -1) != min((1e-7 + abs(4294967296)), (2 * 1e16))):
                try:
                    a, b = keep((round((2 ** -1), -2) + (-((c if ys else 2)) + (1e16 if (2.675 < 1) else bump(94906267))))), keep(max(min(float(((-0.0) if a else 1)), round(max(list(range(5))), -2)), (box.value * (i >> 0))))
                except Exception as e:
                    failed(e)
                try:
                    xs[5] += keep(abs(((((-13) - 0.0) if (0 not in d) else (1.0 ** -1)) * (c := max(ys)))))
                except Exception as e:
                    failed(e)
                try:
                    xs = keep(([([2.675, *xs, (10**20)][2], n)[1] for n in xs if ((0.1 < c) or (xs != list(range(5))))] + sorted(sorted(list(produce(ys)), reverse=((-2.5) not in d)), reverse=s)))
                except Exception as e:
                    failed(e)
            else:
                try:
                    xs[2] += keep(sum([min((b if t else 123456.789), sum(xs)), *list(produce(list(produce(xs)))), b]))
                except Exception as e:
                    failed(e)
                try:
                    i = keep((~len("ß")))
                except Exception as e:
                    failed(e)
            try:
                print(divmod(int(7), d.get(max(list(produce(list(range(5))))), 1)))
            except Exception as e:
                failed(e)
            yield a
        print(list(inner()))
        match (divmod(-([3,1,2][5]), (9007199254740993 ** -1)), b):
            case None if (("__proto__".join((" A,b\n" + s).rsplit(" A,b\n".replace("it's", "12"))) + "12"[-9:4:-1].lower()) in "-1.50".join(f"{[1.0,1,True][2]:*^+1_.0f}".rsplit(repr({0.5: a, 0: None})))):
                print("first")
            case "a":
                try:
                    a, b = keep((max([bump(a), *list({255, i, 3, i}), (2.0 * 2.0)]) if (list(a for i, b in enumerate(ys))[-1] > max(xs[-2], (b if xs else 2.675)) < ((1e-7 + 0) / box.value)) else (round(max(c, 7), 0) if (False > ys[5] < round(a, 0)) else (-1)))), keep((sorted([3,1,2], reverse=c)[-1:1:None] + [3,1,2][-9:4:None][None:-9:2])[-1])
                except Exception as e:
                    failed(e)
                try:
                    print(list((int(9007199254740993) ** 2) for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        if ((sorted(list(produce([])), reverse=(c == b <= 1e308)) + list({(4294967296 << 53), 3, j, i})) >= list(range(1, 2, 5))):
            for i in range(2, 3):
                if c: break
                try:
                    a, *xs = keep(list({("%e" % inf).replace("", "12").find(("%08.3f" % a).title()), (hash(2.0) << 64), len(repr(ys)), i}))
                except Exception as e:
                    failed(e)
                try:
                    d[9007199254740992.0] = 2
                except Exception as e:
                    failed(e)
                try:
                    d[1] += keep(abs((len("ab ab")).bit_count()))
                except Exception as e:
                    failed(e)
            else:
                try:
                    a, b = keep(0.1), keep(a)
                except Exception as e:
                    failed(e)
        elif ((s in "-1.50".ljust(7).capitalize()) or (t.title().islower() and (((-0.0) ** 2) not in ([] + [])))):
            try:
                a, b = keep(i), keep(-((bump(-(2)) * round([3,1,2][0], 2))))
            except Exception as e:
                failed(e)
            try:
                b = keep(2.0)
            except Exception as e:
                failed(e)
            try:
                print((([][3] ** 2) * i), ((t * 3) + ""[-2]).casefold().center(7))
            except Exception as e:
                failed(e)
        else:
            with box:
                try:
                    del d[1]
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(list({(t[4:-2:None].rfind((t * 2))).bit_length(), (len(list(range(-1, 3, 3)))).bit_length(), ((0 % (1).bit_count()) << 31), i}))
                except Exception as e:
                    failed(e)
        try:
            print(sorted(xs, reverse=((0 not in d) and (a and xs)))[3], "é😀z".join(" A,b\n".join("ab ab".rsplit(s)).replace("ß", "it's").rsplit(f"{(0 + 0.5):^+6.0f}")).capitalize())
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        match (b < -(c)):
            case [*_, b] if (((7 if (0 > 9007199254740993 <= a) else (b if ys else (-13))) <= ((a * c) + abs((-0.0))) > sum(list(range(5))[None:-1:None])) or (list({((-2147483648) - i), (~7), (~1), i}) != list(produce([(c, n)[1] for n in xs if ys])))):
                print("first")
            case [*_, b]:
                with box:
                    try:
                        c = keep(list(produce(([(c, n)[1] for n in ys if t] + [(7, n)[1] for n in xs if b])))[-2])
                    except Exception as e:
                        failed(e)
                    try:
                        ys.append(keep(b))
                    except Exception as e:
                        failed(e)
                    try:
                        assert (list({j, 9007199254740993, i, i})[4:2:None][4:None:None] > list(produce(list(range(-1, -2, -2)))))
                    except Exception as e:
                        failed(e)
                for j, a in enumerate(xs[:3]):
                    try:
                        assert ((max((a / a), round((10**20), 1)) >= (xs[0] ** 0)) or (round((10**20)) != max(sorted(ys, reverse=ys)) < ((b * b) ** -1)))
                    except Exception as e:
                        failed(e)
                    if (" A,b\n".join(f"{1.0:>+6.17%}"[2:4:-1].rsplit("__proto__"[2:-2:2].swapcase())) in ("%08.3e" % d.get(c, 1))): pass
                try:
                    try:
                        assert (min((sum([]) * (inf * c)), (sum(list(range(5))) if (a >= b >= a) else max([3,1,2]))) > (round((c / a), 2) ** 2))
                    except Exception as e:
                        failed(e)
                except (KeyError, AttributeError):
                    try:
                        c = keep((max(list({(1 // (-13)), len(" A,b\n"), ((-2147483648) >> 31), i})) * ((-i) >> 32)))
                    except Exception as e:
                        failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                assert (sorted(sorted([], reverse=t), reverse=(a != c != a))[2] >= (box.value + (max(c, c) * (1 ** 2))) == (max((c if xs else 2.0), (c if b else a)) * (((-2.5) if xs else 2.0) ** 0)))
            except Exception as e:
                failed(e)
            for j, a in enumerate(xs[:3]):
                try:
                    assert (((123456.789 + i) not in list(abs((10**20)) for i, b in enumerate(xs))) or (("ß".replace("ab ab", " A,b\n") in s.strip()) or (((-2.5) * (10**20)) == (a if a else (-13)) > max(1e-7, b))))
                except Exception as e:
                    failed(e)
                try:
                    b = keep(int((max((-2.5), (b - c)) if (s.zfill(7) in s) else (ys[5] % min(a, 4294967296)))))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(round((((1 if c else a) // (2147483647 % 1e-7)) ** 3), 1)), keep((max([round(1e308, -1), *list(produce([1.0,1,True])), (True if xs else b)]) if ((max([]) if (0 not in []) else round((10**20), 5)) <= ((c ** 3) if (s in s) else max([]))) else (94906267 % (-1))))
                except Exception as e:
                    failed(e)
                if t: pass
        except (KeyError, AttributeError):
            try:
                del ys[::2]
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    try:
        match (list(range(5, 1, 5)) >= list({(2 >> 0), len([]), (j + j), i})):
            case [] if (ascii([1.0,1,True]) * -2).islower():
                print("first")
            case 0 | 1:
                try:
                    a, *ys = keep(list(range(1, -1, -2)))
                except Exception as e:
                    failed(e)
                try:
                    c = keep(b)
                except Exception as e:
                    failed(e)
        if (f"{(--2):*>#012}" <= "12".join(("%x" % (-2.5)).replace("-1.50", "ß").rsplit("12".center(7).replace("12", "")))):
            for i in range(3, 3):
                if ((("%08.3s" % b) * 1).swapcase() > ("%d" % 0.0).ljust(7).casefold()): continue
                try:
                    b += max([list({1, -1, i, i})[-2], *sorted(list({5, i, i, i}), reverse=(a not in d)), ((b if s else 0.5) * -(a))])
                except Exception as e:
                    failed(e)
            else:
                try:
                    s = keep("ab ab")
                except Exception as e:
                    failed(e)
            match {(("%+s" % a) * 2): d, round((max(ys) * (c := 2.675)), 2): (max(c, c) * sum([1.0,1,True]))}:
                case None if (max((list(c for i, b in enumerate(xs)) + [3,1,2][-1:2:-1])) not in list(produce([(c := c), *[][-1:-9:2], min(a, a)]))):
                    print("first")
                case []:
                    try:
                        xs = keep(sorted([((min(1e16, a) ** 0), n)[1] for n in xs if "a".join(s.partition(s)).isdigit()], reverse=((round(c, 1) if "-1.50".isalpha() else round(b, 5)) != [2.0, *[1.0,1,True], c][5] <= float((4294967296 ** 2)))))
                    except Exception as e:
                        failed(e)
        elif ys:
            try:
                i = keep(False)
            except Exception as e:
                failed(e)
            if (not (9007199254740991 not in list({(-2 >> 32), int(0.0), (2147483647 >> 32), i}))):
                try:
                    print(s)
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep((-2.5)), keep(round((bump(-(b)) if (f"{c:>6.0d}" > "ß".replace("a", "é😀z")) else min(((-0.0) * c), (7 + (-0.0)))), 1))
                except Exception as e:
                    failed(e)
                try:
                    j = keep((hash(9007199254740992.0) << 31))
                except Exception as e:
                    failed(e)
            elif ((list(range(5, 0, -1)) + sorted([(a, n)[1] for n in ys if xs], reverse=(b not in d))) < (list({((-2147483648) << 53), j, (-j), i}) + list(produce((xs + list(range(5))))))):
                try:
                    box = Doubled(keep(((int(2)).bit_count() >> 13)))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(max(([[3,1,2][2], *list(range(0, -1, 5)), int(1.0)] + list(range(5))))), keep(list(produce([]))[1])
                except Exception as e:
                    failed(e)
                try:
                    xs.append(keep(round((-(sum([])) ** 0), 1)))
                except Exception as e:
                    failed(e)
            else:
                try:
                    t = keep((f"{list(range(5))[5]:> 012_.17e}" + s.ljust(7)[0]).replace("ab ab", "__proto__"))
                except Exception as e:
                    failed(e)
                try:
                    print(("%-8s" % list({i, -2, -2, i})[3]))
                except Exception as e:
                    failed(e)
                try:
                    s = keep(((("%08.3e" % c) + ("ab ab" + "é😀z")).replace("a", "-1.50") + (repr((10**20)) + ("%-8d" % 4294967296))))
                except Exception as e:
                    failed(e)
            try:
                d[round((bump((b ** 3)) + 1), 3)] = 2
            except Exception as e:
                failed(e)
        else:
            try:
                j = keep(1)
            except Exception as e:
                failed(e)
            ys.remove(keep((list(produce(list(produce(list(range(5))))))[-1] if ((abs(2.675) + -1) <= 0) else ((c ** 2) if ((ys + xs) != list(produce(list(range(5))))) else ((b ** 0) - (255 - c))))))
        try:
            del b
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        def inner():
            nonlocal a, b, c, i, j, s, t, xs, ys, box
            for i in range(-1, 3):
                if ys: break
                try:
                    xs.remove(keep(round((d.get((b - 2.0), 1) * (min(inf, inf) if s.isspace() else b)), -1)))
                except Exception as e:
                    failed(e)
                try:
                    xs[-2] += keep(max((0.5 if (d.get(9007199254740991, 1) > (b * a)) else max(1e16, float(True))), int(round(int(2147483647), 2))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    assert ((int(255) < round((2.675 ** 3), -2)) or (len("a") < 9007199254740992.0 == a))
                except Exception as e:
                    failed(e)
            yield a
        print(list(inner()))
        t = keep(("%r" % ([1.0,1,True][3] - d.get(b, 1)))[1])
    except Exception as e:
        failed(e)
    try:
        match divmod(max([1.0,1,True]), ((j ** 2) * sum(sorted(ys, reverse=a)))):
            case True if (f"{(a if b else 123456.789):*^ 6_.2}".zfill(7) < (s.replace("é😀z", "é😀z") * -1).replace("12", "a")):
                print("first")
            case [a, b]:
                try:
                    try:
                        c = keep(box.value)
                    except Exception as e:
                        failed(e)
                except (KeyError, ArithmeticError) as e:
                    failed(e)
                else:
                    try:
                        del ys[::2]
                    except Exception as e:
                        failed(e)
                finally:
                    try:
                        a, b = keep(c), keep(abs((([][-1] % b) ** 3)))
                    except Exception as e:
                        failed(e)
                    try:
                        t = keep(("%08.3e" % j))
                    except Exception as e:
                        failed(e)
                    try:
                        del b
                    except Exception as e:
                        failed(e)
                def inner():
                    nonlocal a, b, c, i, j, s, t, xs, ys, box
                    try:
                        xs.remove(keep((((min(1.0, 1e16) if (not s) else d.get(2, 1)) if ((s + "it's") in t) else ((1 ** 3) - ys[5])) + (c := ((255 * b) - (c if t else 0.5))))))
                    except Exception as e:
                        failed(e)
                    try:
                        d[(((((c % 94906267) % (inf - b)) if ("ß"[0] in "".swapcase()) else round(list(range(5))[2], 1)) if ([((-1), n)[0] for n in xs if t][None:-9:2] != [1.0,1,True]) else list(produce(xs))[2]), 1)] = 2
                    except Exception as e:
                        failed(e)
                    yield a
                print(list(inner()))
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        for i in range(5, 3):
            if ((t.center(7) * 3) + f"{round(c, 3):*>#6,%}").islower(): continue
            for i in range(0, 3):
                if (box.value == ((c := max(1.0, (-0.0))) % round((-13), 1))): pass
                try:
                    d[(float(((c := sum([1.0,1,True])) // (c := (c - 9007199254740992.0)))), 1)] = 2
                except Exception as e:
                    failed(e)
                try:
                    del xs[0]
                except Exception as e:
                    failed(e)
                try:
                    xs = keep(list({hash(1e308), i, hash(2.675), i}))
                except Exception as e:
                    failed(e)
            else:
                try:
                    a, *xs = keep([(i, n)[1] for n in ys if ((min(b, 1) ** 0) >= box.value <= max(([1.0,1,True] + [3,1,2])))])
                except Exception as e:
                    failed(e)
                try:
                    c %= [sum(ys), *[((a - b), n)[0] for n in xs if (0.5 not in d)], sum([(c, n)[0] for n in ys if a])][1]
                except Exception as e:
                    failed(e)
            if ((b not in list(range(1, 1, 0))) and (round(float((-13)), 5) != -(round(a, -1)) < (0 << 13))):
                try:
                    d[-1] += keep((round((-3), 1) * (~len([1.0,1,True]))))
                except Exception as e:
                    failed(e)
            elif (((float(c) if s else sum(ys)) + round(round(9007199254740993, 3), 3)) <= False < (((94906267 * (-2147483648)) + (2.0 * 4294967296)) if (-(c) <= (255 * 2.0)) else (~j))):
                try:
                    box.value = keep(b)
                except Exception as e:
                    failed(e)
            else:
                try:
                    print((sum([1.0,1,True]) + (c := b)), f"{round(((94906267 if ys else inf) if s else bump(a)), -2):<#1,.17e}")
                except Exception as e:
                    failed(e)
            try:
                try:
                    s = keep(str((box + c))[None:-1:None])
                except Exception as e:
                    failed(e)
                try:
                    b = keep((b - box.value))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    a, *xs = keep(list(range(5, 1, -2)))
                except Exception as e:
                    failed(e)
                try:
                    print(round((([1.0,1,True][-2] ** 0) // (box.value * ys[1])), 2), "a")
                except Exception as e:
                    failed(e)
            finally:
                try:
                    print(divmod((box.value ** 3), len([(a, n)[1] for n in xs if t])))
                except Exception as e:
                    failed(e)
        else:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    i = keep(((~hash(255)) >> 31))
                except Exception as e:
                    failed(e)
                try:
                    assert (min((9007199254740991).bit_count(), (max(255, b) - (c := a))) != box.value)
                except Exception as e:
                    failed(e)
                try:
                    s = keep(f"{(c := (((-1) if c else (-2.5)) if (a >= 9007199254740993) else (a if t else 1e308))):>#1.0g}")
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            try:
                a, b = keep((((-1) // (-255)) * (len([1.0,1,True]) + (i * i)))), keep((float((round(0.0, -1) - (a ** 3))) ** 2))
            except Exception as e:
                failed(e)
            with box:
                try:
                    box.value += keep([i, *list(produce([])), 3][3])
                except Exception as e:
                    failed(e)
                try:
                    box = Box(keep(float(((i << 31) + ((a * c) if ([] <= ys) else bump(255))))))
                except Exception as e:
                    failed(e)
                try:
                    b = keep((sum(list(abs(a) for i, b in enumerate(ys))) - (bump((a + (-13))) % (ys[-1] * (a if ys else a)))))
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            a = keep(((max((b - a), i) * (max(True, c) ** 0)) ** 0))
        except Exception as e:
            failed(e)
        try:
            ys.remove(keep(min(([b, *ys, 9007199254740991] + [(2.0, n)[1] for n in ys if c])[-2], (round(float(c), -1) % c))))
        except Exception as e:
            failed(e)
        try:
            try:
                print((list(range(3, 2, 5)) <= (sorted(ys, reverse=ys) + list(range(3, 1, -1)))))
            except Exception as e:
                failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            for j, a in enumerate(xs[:3]):
                try:
                    i = keep((-5))
                except Exception as e:
                    failed(e)
                if (((s or (9007199254740992.0 not in d)) and (not (s and ys))) or (b >= round((1 ** 3), 2) > (0 + -(4294967296)))): break
            for j, a in enumerate(ys[:3]):
                try:
                    print("-1.50".join((t[-2:None:-1] + f"{b:0=1,x}").partition(ascii(divmod(0, c)))))
                except Exception as e:
                    failed(e)
                try:
                    print(max(sorted(list({(j // 2), len(ys), (i & 2), i}), reverse=((inf // inf) not in d))), ("__proto__".join(ascii(c).title().rsplit(("%x" % bump(c)))) + ("%08.3r" % (2.0 if ys else 1.0))[None:-9:None]))
                except Exception as e:
                    failed(e)
                if ys: continue
            try:
                t = keep(" A,b\n".join(("it's".join("ß".split("__proto__")).swapcase() + (t[2] * 0)).rsplit(s)))
            except Exception as e:
                failed(e)
        finally:
            try:
                b = keep(len(list({i, (i).bit_length(), (4294967296 | 2), i})))
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            del box.value
        except Exception as e:
            failed(e)
        for i in range(2, 3):
            if (round((xs[3] * (b if ys else b)), 1) not in d): break
            match (lambda p, q={(max(list(range(5))) * round(b, -1)): b, sorted(ys, reverse=ys)[1]: (c * True)}, *r, k=0: (p, q, r, k))(k=1):
                case str(s) if (int(0) == list(produce(xs[2:0:2]))[-1] < (((9007199254740992.0 if b else 9007199254740992.0) ** 2) * list(range(3, -2, 5))[2])):
                    print("first")
                case {1: _}:
                    try:
                        d[2] += keep((min(round((9007199254740992.0 * 2.0), 5), sum(list(a for i, b in enumerate(xs)))) + min((max((-1), a) + (c - c)), (False + round(b, 0)))))
                    except Exception as e:
                        failed(e)
                    try:
                        xs = keep((list({(i << 64), round(2147483647), (~i), i}) + xs)[None:-1:None])
                    except Exception as e:
                        failed(e)
            try:
                a //= ((((1 if t else c) if (9007199254740992.0 not in d) else round(9007199254740992.0, 3)) if ([9007199254740991, *xs, a] < list({7, (-2147483648), j, i})) else bump(box.value)) * ((i >> 1) + ((10**20) - round(1e-7, 1))))
            except Exception as e:
                failed(e)
        else:
            for i in range(-2, 3):
                if (max([((c if xs else b), n)[1] for n in ys if "ß".isspace()]) not in d): continue
                try:
                    c = keep(((max(1e16, sum(ys)) ** 0) ** -1))
                except Exception as e:
                    failed(e)
            else:
                try:
                    xs = keep(sorted(sorted([((b if s else (-13)), n)[0] for n in ys if (a <= c >= b)], reverse=(not "é😀z".isdigit())), reverse=([1e-7, *xs, c][-1] <= (max(b, True) + d.get(b, 1)) == 0.5)))
                except Exception as e:
                    failed(e)
                try:
                    print(box)
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            a, *xs = keep(list(range(2, 2, 3)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            i = keep((("12".join(t.rsplit(t)).count("12".join(t.split(t)))).bit_length()).bit_length())
        except Exception as e:
            failed(e)
        try:
            i = keep(int(9007199254740993))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        with box:
            try:
                try:
                    print((t < list(round(a, -1) for i, b in enumerate(ys))))
                except Exception as e:
                    failed(e)
                try:
                    d[(max(-(max((c := b), ((-2147483648) ** 3))), int(bump(int(c)))), 1)] = 2
                except Exception as e:
                    failed(e)
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    box.value += keep(((" A,b\n".rfind("-1.50")).bit_length() if (("%f" % b)[None:2:None] in ascii("12")) else round(((b / (-0.0)) ** -1), 5)))
                except Exception as e:
                    failed(e)
            try:
                xs.remove(keep((("__proto__".find(t)).bit_count() << 1)))
            except Exception as e:
                failed(e)
            try:
                try:
                    b = keep(0.1)
                except Exception as e:
                    failed(e)
                try:
                    assert (not (f"{b:>+012,.2g}".isalpha() or (("12" * 1) in "it's".join("-1.50".rsplit("ß")))))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(list(range(0, 1, 2))[-2]), keep(sum(list({t.zfill(7).rfind(ascii(None)), ((j - i) // (i | -1)), (-255), i})))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    print(divmod(float(bump(i)), len(list(range(3, -2, 0)))))
                except Exception as e:
                    failed(e)
                try:
                    b -= round(int(round(round(0, 2), 5)), 3)
                except Exception as e:
                    failed(e)
            finally:
                try:
                    assert c
                except Exception as e:
                    failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            for j, a in enumerate(xs[:3]):
                try:
                    a, b = keep(min((int((2.675 // a)) if xs else ((1e16 * c) ** -1)), (b + round(-(a), -1)))), keep(round((d.get((b ** 0), 1) % sum(list(range(-2, -1, -2)))), -2))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(len(list(range(5, 1, 5)))), keep(((len(ys) ^ (~i)) % 94906267))
                except Exception as e:
                    failed(e)
                if (sorted(list(range(-1, 5, 1)), reverse=(s >= t))[-2] not in sorted([(c, n)[0] for n in ys if s][None:1:None], reverse=(f"{2.0:*^6,d}" in ("%-8s" % c)))): break
            try:
                del box.value
            except Exception as e:
                failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            with box:
                try:
                    d[sum(([(0, n)[0] for n in ys if t][-1:-1:-1] + (list(0.5 for i, b in enumerate(xs)) + list(range(-1, 0, 0)))))] = 2
                except Exception as e:
                    failed(e)
            try:
                a, *ys = keep(list({len(repr(None).lower()), (-4294967296), hash(0.0), i}))
            except Exception as e:
                failed(e)
        finally:
            try:
                s = keep(f"{(-13):*>+1.0}".replace("", "ß").ljust(7).replace("__proto__", " A,b\n"))
            except Exception as e:
                failed(e)
        try:
            d[(((sum([1.0,1,True][4:None:-1]) // round(0, 3)) ** 2), 1)] = 2
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            box.value = keep(round((a ** 0), 2))
        except Exception as e:
            failed(e)
        try:
            s = keep((repr((a - a)) + s.strip().zfill(7)[0]))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        if ((9007199254740992.0 not in d) and xs):
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a, b = keep(min((((c if ys else 2.675) if ((-13) not in [1.0,1,True]) else (c := (-1))) if ((xs + xs) >= [(b, n)[0] for n in xs if xs]) else [1.0,1,True][5]), (d.get(True, 1) // [(255, n)[0] for n in ys if ys][-1]))), keep(([][3] if (int((-13)) < 2.0 == ((a // 9007199254740992.0) // round(9007199254740993, 1))) else ((3 >> 64) ^ (i * i))))
                except Exception as e:
                    failed(e)
                try:
                    c = keep(round((-13)))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        elif ("a".join(ascii(s).rsplit(t.capitalize().replace("ß", "12"))) > ("12".replace("__proto__", "-1.50")[2] + s[3].replace("ab ab", "__proto__"))):
            try:
                assert ((sum(sorted([], reverse=c)) == (int(b) ** 3) > max(list(produce(ys)))) or ((max(c, 0.1) ** 3) not in d))
            except Exception as e:
                failed(e)
            box.value = keep(((round(round(c, -1), 2) + float(bump(b))) if ([(b % c), *xs[1:-1:None], max(ys)] > (list(produce(ys)) + sorted(ys, reverse=t))) else abs(bump(5))))
            match {"é😀z".ljust(7).center(7).replace("a", "a"): (lambda p, q=divmod(xs[5], [3,1,2][3]), *r, k=0: (p, q, r, k))(a), float(list({i, j, 2, i})[-1]): ({t[-2:-9:None]: xs, round(c, -1): (None, box)}, [(-2147483648), *ys, a])}:
                case {0: _, **rest} if (ys < list(range(3, 5, -2))):
                    print("first")
                case -2.5:
                    try:
                        c += d.get(max((list(a for i, b in enumerate(ys)) + ([1.0,1,True] + xs))), 1)
                    except Exception as e:
                        failed(e)
                    try:
                        s = keep(("%-8g" % sum((sorted(ys, reverse=ys) + ([1.0,1,True] + [3,1,2])))))
                    except Exception as e:
                        failed(e)
        else:
            for i in range(0, 3):
                if ((round(round(c, 5), 1) == round(box.value, -1) > round((-2.5))) and (not ([(c, n)[0] for n in xs if b] >= xs))): continue
                try:
                    ys[0] += keep(((round(int(True), 3) if (s.swapcase() > ("%+r" % a)) else (round(2.0, -1) + (2.0 ** 3))) * (d.get(((10**20) + (-1)), 1) if (1 <= max([3,1,2]) == c) else ((a ** 3) ** 2))))
                except Exception as e:
                    failed(e)
                try:
                    print((min(((c - (-2.5)) % min(b, a)), round(max(b, 94906267), -1)) if (sum([]) not in [box.value, *list((-0.0) for i, b in enumerate(xs)), abs(False)]) else sorted(xs[1:-1:2], reverse=s)[5]), "ab ab".join(f"{((-0.0) if t else b):> 6,.17b}".ljust(7).rsplit(((t * 2) * -2)[-2])))
                except Exception as e:
                    failed(e)
            else:
                try:
                    a, b = keep(max([((a % c), n)[1] for n in xs if (" A,b\n" in "")][5], int(abs((-13))))), keep([(round(7, 2) if (0 <= b < b) else (a ** 0)), *[255, *ys, b][-9:None:None], abs(4294967296)][-1])
                except Exception as e:
                    failed(e)
                try:
                    ys.append(keep((-"é😀z"[2:None:2].find(("%+f" % c)))))
                except Exception as e:
                    failed(e)
                try:
                    ys.append(keep(b))
                except Exception as e:
                    failed(e)
            print((c := (box.value ** 3)), f"{(c ** 3):< 1.2b}"[0:4:-1].upper())
            try:
                i = keep(((~len(("-1.50" * -1)))).bit_count())
            except Exception as e:
                failed(e)
        try:
            a, *xs = keep(sorted(list(produce([(4294967296 - b), *list(produce(ys)), max(ys)])), reverse=(s.lower().center(7) in repr(None).upper())))
        except Exception as e:
            failed(e)
        for i in range(-1, 3):
            if ((min(round(c, 2), (b ** 3)) ** 2) < round(max([(1e-7, n)[0] for n in xs if ys]), 0)): continue
            try:
                s = keep(f"{(-0.0):*^+6_.17}"[2])
            except Exception as e:
                failed(e)
        else:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    print(max([(max((a if xs else a), max([])), n)[1] for n in xs if c]), s.strip()[2:0:None])
                except Exception as e:
                    failed(e)
                try:
                    s = keep(f"{(float(abs((-2.5))) - (round(255, 1) // (1e16 - 0.1))):^#6_.0g}")
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep((min(i, (((10**20) - 4294967296) ** -1)) + round(max(list(produce(xs))), -1))))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
    except Exception as e:
        failed(e)
    try:
        b = keep(list(produce(list(produce(sorted(xs, reverse=c)))))[-1])
        try:
            a += b
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        for j, a in enumerate(ys[:3]):
            try:
                print(abs(c), str(((ys != list(range(5))), ((b, a), (lambda p, q=None, *r, k=0: (p, q, r, k))(k=1)))))
            except Exception as e:
                failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    a, b = keep(f"{int(b):0= 6.2f}".count("it's".join(" A,b\n".join(s.partition("__proto__")).split(t)))), keep(list(range(-2, 2, -1))[0])
                except Exception as e:
                    failed(e)
                try:
                    del d[1]
                except Exception as e:
                    failed(e)
                if (c not in list(produce([3,1,2]))): continue
            if ((bump(2147483647) != list(range(1, 0, 3))[0] == round(int(False), 3)) or (f"{(inf if t else a):< 012_.2}" in ""[-1][-2])): break
    except Exception as e:
        failed(e)
    try:
        try:
            xs[-1] = keep(2147483647)
        except Exception as e:
            failed(e)
        if (b != (-(int(a)) if ([][-1] > -(b)) else round(min(2147483647, 9007199254740991), -1)) <= sorted([(b, n)[1] for n in ys if ys], reverse=(not c))[-2]):
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    print(list({(t.find("it's") << 1), int(1e16), (-(-1).bit_length()), i}))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            try:
                box.value += keep(min(list(range(-1, -1, 5))[0], sum((list(produce([])) + [(2.0, n)[0] for n in ys if ys]))))
            except Exception as e:
                failed(e)
        elif (not (not (list({-1, i, j, i}) < (list(range(5)) + [1.0,1,True])))):
            try:
                try:
                    a -= ("12".find((s + s)) | round(255))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep(d.get((c := ((2 % 94906267) ** 0)), 1))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    a = keep(round(abs(((-2147483648) + ((-2147483648) + c))), -2))
                except Exception as e:
                    failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    assert ((((1e16 if t else b) * max((-13), 1e16)) if (round(b, 1) == (c * a) <= (9007199254740992.0 if xs else True)) else max([9007199254740992.0, *[1.0,1,True], 1e308])) not in d)
                except Exception as e:
                    failed(e)
                if (((5 + (2.675 if s else a)) if (list(range(5))[-1] not in d) else sorted(ys, reverse=b)[0]) not in d): continue
            if (("%+r" % max(list({i, i, 9007199254740991, i}))) in str([])):
                try:
                    a, b = keep(t.count((t.zfill(7) + t.ljust(7)))), keep(int(94906267))
                except Exception as e:
                    failed(e)
                try:
                    i = keep(((-(-s.find(t))) * s.find(("ab ab" * 1).replace("it's", "__proto__"))))
                except Exception as e:
                    failed(e)
                try:
                    a %= min(-(round((a * a), -1)), list({(i % 255), hash((-1)), (2 >> 13), i})[-2])
                except Exception as e:
                    failed(e)
            elif ((-(i) > (c := b) != list(produce(xs))[1]) or (sorted((xs + []), reverse=b) != list(box.value for i, b in enumerate(ys)))):
                try:
                    a = keep((1 << 31))
                except Exception as e:
                    failed(e)
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
            else:
                try:
                    d[2] += keep((-2147483648))
                except Exception as e:
                    failed(e)
                try:
                    box.value += keep((len(list(range(5))) + (~len("é😀z"))))
                except Exception as e:
                    failed(e)
                try:
                    print(list(range(1, 1, 2)))
                except Exception as e:
                    failed(e)
        else:
            match (sum(list(a for i, b in enumerate(xs))), (lambda p, q=([3,1,2] == (c, a)), *r, k=0: (p, q, r, k))(a)):
                case "a" if (list(range(5)) < list({((~94906267)).bit_count(), (~int(123456.789)), hash(1e16), i})):
                    print("first")
                case [*_, b]:
                    try:
                        i = keep(3)
                    except Exception as e:
                        failed(e)
            try:
                s = keep(f"{(c := 1e16):0= 012.0f}"[-2][2:None:-1])
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            ys[5] = keep((box.value ** 0))
        except Exception as e:
            failed(e)
        try:
            with box:
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
                try:
                    a += (bump(round((a if t else c), 3)) if (not (([1.0,1,True] + [3,1,2]) == list({2147483647, -2, j, i}))) else (t * 2).find(str(box)))
                except Exception as e:
                    failed(e)
            with box:
                try:
                    box = Doubled(keep(len((s.replace("é😀z", "") + "12"[-2:None:-1]))))
                except Exception as e:
                    failed(e)
                try:
                    b = keep(inf)
                except Exception as e:
                    failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            try:
                box = Doubled(keep(bump((-13))))
            except Exception as e:
                failed(e)
        finally:
            try:
                assert s
            except Exception as e:
                failed(e)
            try:
                print(list(int(2) for i, b in enumerate(xs))[5], repr(([1.0,1,True] >= (ys + xs))))
            except Exception as e:
                failed(e)
        try:
            b = keep((sum(list(range(-2, -2, 1))) - (sum([]) ** 0)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        with box:
            with box:
                try:
                    a, *xs = keep(sorted(list(range(2, 1, 1)), reverse=(len("a") <= int(box.value) == (~1))))
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep(((max(list(range(5, -1, 1))) - (float(c) ** 2)) if (not (4294967296 not in d)) else (list(range(5, 2, -1))[1] % list(range(0, 3, 3))[0]))))
                except Exception as e:
                    failed(e)
            try:
                a, b = keep(([(round(a, 1), n)[0] for n in ys if (not t)] + ys)[5]), keep(max(len("a".replace("", "-1.50")), (((c := 9007199254740992.0) * (b * inf)) + -(bump(c)))))
            except Exception as e:
                failed(e)
            try:
                try:
                    xs.remove(keep(list(produce(sorted(sorted([3,1,2], reverse=c), reverse=(b <= c))))[0]))
                except Exception as e:
                    failed(e)
                try:
                    assert ((t.swapcase().ljust(7) != "é😀z".join("12".join(t.partition(t)).split(ascii(d)))) and (xs[0:-1:2][2] not in d))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    print(round(max(box.value, (sum([]) + -(b))), 3), "é😀z")
                except Exception as e:
                    failed(e)
            finally:
                try:
                    t = keep(ascii((a, None)).ljust(7).upper())
                except Exception as e:
                    failed(e)
                try:
                    print((round(max((c := 9007199254740991), abs(1e16)), -2) // (7 if (bump(9007199254740993) not in ([1.0,1,True] + [1.0,1,True])) else d.get((b ** 2), 1))), t[-2].zfill(7))
                except Exception as e:
                    failed(e)
                try:
                    box = Box(keep(min((round(9007199254740992.0) ** 0), (True >> 13))))
                except Exception as e:
                    failed(e)
        try:
            a, *ys = keep(list(round(((c + c) ** 2), 0) for i, b in enumerate(xs)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a, b = keep(min((((c := 1.0) / (2.0 - False)) ** 3), d.get((max(b, a) if ("" in "é😀z") else 5), 1))), keep(c)
        except Exception as e:
            failed(e)
        try:
            assert (" A,b\n".join((t[0:None:-1] + t.replace("it's", "12")).partition(ascii("ab ab"))) > str(t).replace("ab ab", "ab ab"))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            d[2] += keep((i % ((0 << 1) >> 0)))
        except Exception as e:
            failed(e)
        match [1.0,1,True]:
            case int(a) if (("%x" % min((9007199254740991 ** 0), 0.5)) <= "a".upper()):
                print("first")
            case (int(a) | float(a), _):
                try:
                    a, b = keep(([((0.0 + 0), n)[1] for n in xs if (xs > [1.0,1,True])][5] ** -1)), keep(list({((i).bit_count() >> 32), (((-1) >> 0) >> 0), len(t.lower()), i})[5])
                except Exception as e:
                    failed(e)
        with box:
            for j, a in enumerate(ys[:3]):
                try:
                    del b
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(list({int(9007199254740992.0), (len([]) << 32), round(123456.789), i}))
                except Exception as e:
                    failed(e)
                if (not (not (t.replace("-1.50", "a") == ("%08.3r" % c)))): break
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                s = keep("it's".join((t.zfill(7) * 2).zfill(7).rsplit(s)))
            except Exception as e:
                failed(e)
            with box:
                try:
                    b = keep((-"é😀z"[2:None:None].count("ab ab".strip())))
                except Exception as e:
                    failed(e)
                try:
                    print((((c := abs((-2147483648))) - 7) % ((-i) if (i >= 2) else ((c ** 0) * abs(2)))), ascii(a)[-1:4:-1][1:1:-1].zfill(7))
                except Exception as e:
                    failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            xs[3] = keep((sorted(list({1, -1, True, i}), reverse=(ys < xs))[0] if c else float(b)))
        finally:
            try:
                c = keep(((d.get((0.0 + (-13)), 1) if s.casefold().isdigit() else round(d.get(True, 1), -1)) * min(1, (sum(list(range(5))) if (s > t) else 255))))
            except Exception as e:
                failed(e)
        try:
            d[round(min(d.get((b ** 3), 1), ((4294967296 if c else b) % ys[5])), -1)] = 2
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            box.value = keep(-(list((b / c) for i, b in enumerate(ys))[-1]))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        b = keep(max(box.value, ((ys[-2] % float(0.1)) if (s * 1).isalpha() else max(([] + [3,1,2])))))
        try:
            box.value = keep(((c := 1e-7) ** 2))
        except Exception as e:
            failed(e)
        if ((((-13) | (10**20)) if ("%+s" % b).isalpha() else round(round(a, 1), 0)) == abs((max(a, b) * (1e-7 if ys else a)))):
            s = keep(f"{max([False, *ys, 123456.789][None:0:2]):*>+012,}")
            del xs[0]
            xs.remove(keep(b))
        elif b:
            with box:
                try:
                    b = keep((c := ((max((-13), 2.0) ** 2) * (((-0.0) - b) * (c ** -1)))))
                except Exception as e:
                    failed(e)
        else:
            try:
                assert a
            except Exception as e:
                failed(e)
    except Exception as e:
        failed(e)
    try:
        if (min((-13), [((-0.0), n)[1] for n in xs if a][3]) != round(abs(3), 3)):
            try:
                box = Box(keep((max(max(list(produce(list(range(5))))), sum(sorted(xs, reverse=c))) if (sum(xs[2:-9:-1]) not in list(produce([a, *xs, a]))) else sum([3,1,2]))))
            except Exception as e:
                failed(e)
        elif (not s.swapcase()[0:4:None].isalpha()):
            try:
                del d[1]
            except Exception as e:
                failed(e)
            for i in range(5, 3):
                if (sum(list(range(1, 3, 2))) < False == (bump((b ** 2)) // min(int(0.5), ys[1]))): pass
                try:
                    j = keep((~round(2.675)))
                except Exception as e:
                    failed(e)
            else:
                try:
                    b += sorted([(-(0), n)[0] for n in xs if s], reverse=([1.0,1,True][None:2:2] < (ys + xs)))[3]
                except Exception as e:
                    failed(e)
                try:
                    a /= round((((a / a) ** 3) / max([(inf, n)[1] for n in ys if b])), 2)
                except Exception as e:
                    failed(e)
            try:
                ys = keep([(1e16, n)[1] for n in xs if t])
            except Exception as e:
                failed(e)
        else:
            for j, a in enumerate(xs[:3]):
                try:
                    ys[-2] += keep(-(round(round((1e16 * c), -2), -1)))
                except Exception as e:
                    failed(e)
                try:
                    assert (((j if ("é😀z" in s) else c) ** -1) < ((True if t.isalpha() else bump(2.675)) if ("12".isalpha() and (0.0 < 0.5)) else (box.value ** 0)))
                except Exception as e:
                    failed(e)
                if (list(range(5))[None:-1:2][5] <= (round((94906267 if xs else inf), 1) % round(1e-7))): break
            try:
                a, b = keep(int(float((i + (b if b else a))))), keep(123456.789)
            except Exception as e:
                failed(e)
            try:
                a, *xs = keep(sorted((list(produce((list(range(5)) + xs))) + list({hash(2), (~-2), (255).bit_count(), i})), reverse=((-2147483648) < ([][5] // (0.1 - (-0.0))) >= (c := (123456.789 + a)))))
            except Exception as e:
                failed(e)
        for j, a in enumerate(ys[:3]):
            match list(range(1, 2, 3)):
                case {1: _} if (f"{bump(xs[3]):>#012.0d}" >= "it's".join(("%+s" % float(2.0)).rsplit(f"{b:*^ 6,.0x}".replace("12", "é😀z")))):
                    print("first")
                case str(s):
                    try:
                        b -= (round(max(i, box.value), 2) * box.value)
                    except Exception as e:
                        failed(e)
                    try:
                        assert ("%+s" % (int(b) ** 3)).isspace()
                    except Exception as e:
                        failed(e)
                    try:
                        s = keep(f"{(max((b - 2.675), -(b)) + max(c, round(a, 3))):>#1.0e}")
                    except Exception as e:
                        failed(e)
            try:
                try:
                    box = Doubled(keep(min(round((round(c, 5) + i), 2), (round((b if b else b), 1) + (3 >> 0)))))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    assert ("%f" % (5).bit_length()).isdigit()
                except Exception as e:
                    failed(e)
            if (f"{(c := c):> 1.17e}".isspace() and ((0 - (a if s else 1e-7)) not in list(produce(list({(-1), 1, 4294967296, i}))))): break
        for j, a in enumerate(xs[:3]):
            try:
                try:
                    box = Box(keep(((round(round(b, 2), 2) if ((ys and s) and (1e-7 <= a <= c)) else 4294967296) ** 0)))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep((9007199254740992.0 if ([1.0,1,True] >= xs) else min((max(b, 0.5) - (2147483647 if t else 9007199254740993)), abs((4294967296 if ys else b))))), keep((round((round(b, -1) * abs(c)), 5) - (sum(sorted([3,1,2], reverse=xs)) if (xs[5] > ys[5]) else sum(([] + ys)))))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    a += ((((c := 94906267) / 9007199254740991) * sum([c, *ys, 255])) if (ascii([3,1,2]) > repr(box).casefold()) else (max([(a, n)[1] for n in ys if a]) + max([(1.0, n)[0] for n in xs if ys])))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(1e308), keep(((7 if (round(c, 0) < (a * a) > 1) else round(-(4294967296), 5)) * (b - box.value)))
                except Exception as e:
                    failed(e)
            j = keep(((len((ys + ys)) - ("a".rfind(s)).bit_length()) >> 1))
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    box.value = keep((c := (-(max(True, 1.0)) if ("12".join("it's".rsplit(t)) < s.zfill(7)) else abs((255 * 1e308)))))
                except Exception as e:
                    failed(e)
                try:
                    s = keep("é😀z")
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            if "it's".isdigit(): pass
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                try:
                    d[(a, 1)] = 2
                except Exception as e:
                    failed(e)
                try:
                    d[((round(a, 2) + abs((b ** -1))) ** -1)] = 2
                except Exception as e:
                    failed(e)
                try:
                    d[(round(4294967296), 1)] = 2
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    d[box.value] = 2
                except Exception as e:
                    failed(e)
                try:
                    t = keep((f"{(inf ** -1):< 6.0b}" * 3).center(7))
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(([(c := max([])), *[(round(b, 1), n)[0] for n in ys if b], ((True - 0.0) ** -1)] + [((max(xs) / max(7, b)), n)[1] for n in ys if (round(a, 1) < (2.0 + 7) >= sum(list(range(5))))]))
                except Exception as e:
                    failed(e)
            finally:
                try:
                    d[1] = keep(round(abs(sorted(ys, reverse=b)[-2]), 3))
                except Exception as e:
                    failed(e)
            try:
                try:
                    box.value = keep(min((int(xs[-1]) if "é😀z".islower() else (sum(ys) * [1.0,1,True][-1])), (a % d.get(sum(list(range(5))), 1))))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    a, b = keep(9007199254740993), keep(float(((-0.0) * (round(b, 1) % ys[3]))))
                except Exception as e:
                    failed(e)
            if (list(produce(list({t.rfind("ß"), i, i, i}))) >= list(b for i, b in enumerate(ys))):
                try:
                    print((lambda p, q=("it's" + "12").islower(), *r, k=0: (p, q, r, k))(k=1))
                except Exception as e:
                    failed(e)
                try:
                    d[-1] += keep((list(range(5)) + [((9007199254740992.0 + a), n)[0] for n in ys if ((-1) == 94906267)])[-1])
                except Exception as e:
                    failed(e)
            elif ((((1.0 * b) - b) < round([1.0,1,True][5], -1) != round((-13))) or ((-2 if (not b) else b) >= (box.value ** 3) <= (round(0, 3) if (c and xs) else (b ** -1)))):
                try:
                    a, *xs = keep(list(produce([])))
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep([((1 % j), n)[0] for n in ys if ([0.0, *[3,1,2], b] > ([] + ys))][-2]))
                except Exception as e:
                    failed(e)
            else:
                try:
                    del ys[::2]
                except Exception as e:
                    failed(e)
        except (KeyError, ArithmeticError) as e:
            failed(e)
        else:
            if (max(((1e308 * 0.0) ** 2), min(min((-2147483648), 123456.789), max([]))) >= (((123456.789 if t else 2.675) + 1e-7) if (not (c <= (-13))) else (round(a, -2) ** -1))):
                try:
                    a, b = keep(abs(((c + -(9007199254740991)) - ((9007199254740993 + 2.675) if (0.0 < 1e308) else 0.1)))), keep((((10**20) ** 2) if f"{[][3]:^1g}".islower() else (s.find(s)).bit_length()))
                except Exception as e:
                    failed(e)
                try:
                    t = keep(("é😀z".center(7)[2:-1:None] + repr(a))[3])
                except Exception as e:
                    failed(e)
            elif ((t in s.zfill(7).center(7)) or ((box.value not in xs[4:1:2]) or (s in t.ljust(7)))):
                try:
                    d[2] += keep((c := ((min(9007199254740992.0, a) % float(a)) if ([9007199254740992.0, *ys, c] == (ys + [1.0,1,True])) else abs([1.0,1,True][1]))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    del xs[0]
                except Exception as e:
                    failed(e)
                try:
                    d[((((ys + [])[0] + c) % (min(-((-1)), 1) // min(min(1, 9007199254740992.0), round(1e308, -1)))), 1)] = 2
                except Exception as e:
                    failed(e)
        finally:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    d[min(round(sum((xs + ys)), -2), (round(abs(1e-7), 2) + 9007199254740991))] = 2
                except Exception as e:
                    failed(e)
                try:
                    a = keep(float(hash(9007199254740992.0)))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            with box:
                try:
                    assert ("".join(" A,b\n".replace("ß", "é😀z").partition((t + t))).replace("a", "ß") < f"{round((1e16 + (-13)), 0):*>6,.0e}")
                except Exception as e:
                    failed(e)
                try:
                    print(len(str(ys)), "12")
                except Exception as e:
                    failed(e)
        xs = keep([])
    except Exception as e:
        failed(e)
    try:
        box = Doubled(keep(sorted([bump((-2147483648)), *[(True, n)[1] for n in ys if b], xs[5]], reverse=(not ("12" <= t)))[0]))
        for i in range(2, 3):
            if (s.center(7) * 5).replace("__proto__", "12").islower(): break
            try:
                ys.remove(keep(bump([][1])))
            except Exception as e:
                failed(e)
        else:
            try:
                assert (max([3,1,2][5], list({3, i, 9007199254740991, i})[1]) <= a < round(((94906267 - c) ** 0), 2))
            except Exception as e:
                failed(e)
            print(len(s.capitalize().center(7)), f"{(((-2.5) ** -1) - 0.1):0=#6.17}"[None:None:2])
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        with box:
            box.value += keep(c)
            try:
                box = Box(keep(round(max((2.0 + (c ** 0)), c), -2)))
            except Exception as e:
                failed(e)
            for j, a in enumerate(xs[:3]):
                try:
                    box.value = keep(((-i) % ((94906267 << 53)).bit_count()))
                except Exception as e:
                    failed(e)
                try:
                    assert str(min(c, a)).isalpha()
                except Exception as e:
                    failed(e)
                if ((list(range(-1, 0, 1)) + [(b, n)[0] for n in xs if xs][None:None:None]) <= [3,1,2]): pass
        match ((b + a) <= abs(-(inf))):
            case True if (("%-8s" % min(max(c, False), (0.5 ** 2))) in (("%+x" % a) + ascii(box))[5]):
                print("first")
            case None:
                try:
                    s = keep("12".join(("ß".title().replace("-1.50", " A,b\n") + " A,b\n".join(" A,b\n".replace("", "12").split("ß"[-9:-9:-1]))).split((("12" * 0) + f"{1.0:*> 1,.2e}")[0:0:2])))
                except Exception as e:
                    failed(e)
                for j, a in enumerate(ys[:3]):
                    try:
                        a, b = keep((((~i) if ([3,1,2][3] < (a ** 0)) else max(123456.789, sum([1.0,1,True]))) * int(list(produce(xs))[5]))), keep(sorted(([a, *ys, c] + (xs + list(range(5)))), reverse=(not (not t)))[1])
                    except Exception as e:
                        failed(e)
                    try:
                        box.value = keep(round((float(abs(b)) if ys else float((c / c))), -1))
                    except Exception as e:
                        failed(e)
                    try:
                        j = keep((ascii(b) * 1).rfind("é😀z".join("it's"[-9:0:2].split(f"{c:0=+6,}")).zfill(7)))
                    except Exception as e:
                        failed(e)
                    if (f"{float(1e-7):0=6_.17}"[2:4:None] < ("__proto__" * 5)): continue
                if (("%-8g" % max([1.0,1,True])).replace("a", "ß") in ("ß"[1] + (" A,b\n" * 2))[-2:2:None]):
                    try:
                        box = Box(keep(max(sorted(list(d.get(a, 1) for i, b in enumerate(xs)), reverse=((b * 0.1) not in [(c, n)[0] for n in ys if s])))))
                    except Exception as e:
                        failed(e)
                    try:
                        a = keep(max(bump(max(list(range(3, 2, -2)))), (min(sum([1.0,1,True]), ((-13) - a)) * max([(b, n)[0] for n in xs if xs]))))
                    except Exception as e:
                        failed(e)
                    try:
                        b += (list(produce(list({(-2147483648), j, True, i})))[-2] ** 0)
                    except Exception as e:
                        failed(e)
                elif (not (not (sum([]) > (b * 9007199254740992.0)))):
                    try:
                        ys.remove(keep(list(((a ** -1) ** 3) for i, b in enumerate(ys))[3]))
                    except Exception as e:
                        failed(e)
                else:
                    try:
                        b += [round(((10**20) + True), -2), *list(produce(xs))[1:-1:None], d.get(round(1e308, 5), 1)][-2]
                    except Exception as e:
                        failed(e)
                    try:
                        s = keep(f"{2.0:>+1_.0f}")
                    except Exception as e:
                        failed(e)
                    try:
                        box = Doubled(keep(sum([(1 if (2147483647 <= 2 > b) else (a * (-2147483648))), *sorted(list({5, i, i, i}), reverse=(s and s)), ((2 ** 0) + xs[0])])))
                    except Exception as e:
                        failed(e)
    except Exception as e:
        failed(e)
    try:
        a -= d.get(len(list(0.0 for i, b in enumerate(ys))), 1)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a, b = keep((round((sum(ys) - max(ys)), 0) - list((b if xs else a) for i, b in enumerate(ys))[-2])), keep(((max(xs[1], abs((-0.0))) * (c := (1e-7 - 1e-7))) if (d.get((-1), 1) not in d) else [((a if c else b), n)[1] for n in xs if t.isalpha()][2]))
        except Exception as e:
            failed(e)
        try:
            assert (not str({c: a, (-1): None}).isdigit())
        except Exception as e:
            failed(e)
        try:
            a = keep(((10**20)).bit_count())
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        if (((max(b, c) ** 2) if ((2 - 255) != ((10**20) - c)) else (box.value ** -1)) < d.get(sorted([1.0,1,True], reverse=ys)[5], 1) == -((1 * i))):
            try:
                i = keep((((~"it's".count(s)) % (len(ys) + "a".count(s)))).bit_length())
            except Exception as e:
                failed(e)
        elif (((5).bit_count() * (round(c, 2) ** -1)) not in d):
            for j, a in enumerate(xs[:3]):
                try:
                    a -= ((b if (sorted(ys, reverse=xs) != list(range(2, 2, 1))) else (max(b, 7) ** 3)) ** 2)
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(int((((inf ** 2) // float(c)) * ((c ** -1) * b)))), keep((((5 | i) if "it's".join("é😀z".partition("__proto__")).isalpha() else (j - i)) // int((((-0.0) / 2.0) if "12".islower() else sum([3,1,2])))))
                except Exception as e:
                    failed(e)
                if (1.0 != abs(((a // c) if ys else round(1e308, 0))) > ([True, *[1.0,1,True], a][3] if (d.get(c, 1) != int(9007199254740993)) else ([1.0,1,True] + ys)[-1])): continue
            try:
                b = keep(sum(ys))
            except Exception as e:
                failed(e)
        else:
            try:
                try:
                    print((max((a ** 3), (c ** 3)) < ((b ** -1) - max(ys)) == ([1.0,1,True][-1] - [1.0,1,True][1])))
                except Exception as e:
                    failed(e)
                try:
                    box.value = keep(d.get(float(((a ** 2) * float(c))), 1))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    j = keep("12".join((" A,b\n" * 2).rsplit(repr(d))).replace("it's", "it's").rfind(repr(list(produce(xs)))))
                except Exception as e:
                    failed(e)
                try:
                    d[(float(t.rfind(t)) if a else len(str(d)))] = 2
                except Exception as e:
                    failed(e)
            finally:
                try:
                    a = keep(round(min((~5), ((1e-7 + 0.5) if ("a" in " A,b\n") else abs((-0.0)))), 1))
                except Exception as e:
                    failed(e)
                try:
                    xs.append(keep(box.value))
                except Exception as e:
                    failed(e)
                try:
                    assert a
                except Exception as e:
                    failed(e)
            try:
                xs.append(keep(1.0))
            except Exception as e:
                failed(e)
            try:
                s = keep((t.replace("12", "").ljust(7) + "__proto__").replace("ß", "12"))
            except Exception as e:
                failed(e)
        for j, a in enumerate(ys[:3]):
            try:
                box = Box(keep(((round((-0.0))).bit_length() if ((1 > -2 <= (2.675 - c)) or (not (not ys))) else ([b, *xs, 1][0] ** -1))))
            except Exception as e:
                failed(e)
            for j, a in enumerate(ys[:3]):
                try:
                    a -= round(1e16, 3)
                except Exception as e:
                    failed(e)
                try:
                    print((lambda p, q=list(max(c, b) for i, b in enumerate(xs)), *r, k=0: (p, q, r, k))(a))
                except Exception as e:
                    failed(e)
                try:
                    a, *ys = keep([round((b ** 3), -1), *sorted([True, *ys, c], reverse=(t or s)), (((-2.5) - 7) if ((-2.5) >= c == 1) else b)][-1:1:-1])
                except Exception as e:
                    failed(e)
                if (float(a) not in list(range(0, 5, -2))): pass
            for j, a in enumerate(xs[:3]):
                try:
                    b -= 0.0
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(sorted(sorted([(2 + a), *list(1e308 for i, b in enumerate(ys)), j], reverse=(d.get(2.675, 1) not in ys)), reverse=f"{9007199254740991:*>+1,.0d}".isdigit()))
                except Exception as e:
                    failed(e)
                if (-((max(xs) % list(range(5))[1])) < float(box.value)): continue
            if (not ((("%r" % c) * -2) <= (" A,b\n" * 0)[-9:2:None])): break
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            t = keep(f"{255:>#6,.2e}")
        except Exception as e:
            failed(e)
        ys = keep(list(produce(list(produce([list(range(5))[2], *list({2147483647, 1, 94906267, i}), 5])))))
    except Exception as e:
        failed(e)
    try:
        try:
            box.value = keep(abs(list(range(3, 0, -1))[-2]))
        except Exception as e:
            failed(e)
        for i in range(0, 3):
            if ((int(0.0) ** 2) > (round(j, -1) + round((1e-7 ** 0), 0)) > (inf ** 3)): pass
            try:
                try:
                    b %= max([int(bump(7)), *list(range(2, -2, -2)), 1e-7])
                except Exception as e:
                    failed(e)
                try:
                    ys.remove(keep((len(list(94906267 for i, b in enumerate(xs))) * round(round((c * 0.5), 1), 2))))
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    print((divmod(bump(max([])), -((2.0 ** 2))), (lambda p, q=d, *r, k=0: (p, q, r, k))(k=1)))
                except Exception as e:
                    failed(e)
                try:
                    a, *xs = keep(list(len("12"[4:1:2]) for i, b in enumerate(ys)))
                except Exception as e:
                    failed(e)
        else:
            try:
                try:
                    j = keep((("12"[None:1:-1] + s[2]) + "ab ab".ljust(7).replace("it's", "-1.50")).count(ascii(divmod(255, max([3,1,2])))))
                except Exception as e:
                    failed(e)
            except (KeyError, ArithmeticError) as e:
                failed(e)
            else:
                try:
                    xs.append(keep(sum(list(range(-1, 5, 5)))))
                except Exception as e:
                    failed(e)
                try:
                    assert b
                except Exception as e:
                    failed(e)
                try:
                    print(round(min(list(range(5, 3, 3))[-1], (round(4294967296, 5) if (b or t) else -((-0.0)))), 2), ("a".lower() * 3).replace("ab ab", "ab ab"))
                except Exception as e:
                    failed(e)
            finally:
                try:
                    a = keep(sum(list((abs(c) * min(1.0, 9007199254740993)) for i, b in enumerate(xs))))
                except Exception as e:
                    failed(e)
                try:
                    xs[-1] = keep((((i - 5)).bit_length()).bit_length())
                except Exception as e:
                    failed(e)
            t = keep(f"{(d.get(0.0, 1) ** 0):*>#6_%}".swapcase())
        xs = keep((list({j, int(inf), (int(94906267) >> 13), i}) + [(sorted([3,1,2], reverse=b)[0], n)[0] for n in xs if (((10**20) * 4294967296) >= round((-0.0), -1))]))
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            a, *ys = keep((sorted(list(range(0, 1, 3)), reverse=(t <= "-1.50")) + list((0.0 - (-2.5)) for i, b in enumerate(ys)))[-2:-9:None])
        except Exception as e:
            failed(e)
        try:
            a, *xs = keep(list({-2, (-hash(9007199254740992.0)), ((s.count("it's")).bit_length() + (round((-2147483648))).bit_length()), i}))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            try:
                box = Doubled(keep(((sum([1.0,1,True]) ** 2) if ys else box.value)))
            except Exception as e:
                failed(e)
            try:
                box = Doubled(keep([round(123456.789, -1), *list(produce(list(range(5))))[-1:1:2], (round(2147483647, 5) / [1.0,1,True][3])][1]))
            except Exception as e:
                failed(e)
        except (KeyError, AttributeError):
            try:
                c -= ("%d" % a).center(7).count((s.replace("it's", " A,b\n") + ("%-8d" % b)))
            except Exception as e:
                failed(e)
        try:
            a, *ys = keep(list(produce(sorted([], reverse=([(c, n)[0] for n in xs if b] == list(produce(ys)))))))
        except Exception as e:
            failed(e)
        try:
            a = keep((abs((~4294967296)) ** 0))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    try:
        try:
            for i in range(-2, 3):
                if (((t + "12") * -1).center(7) in ("%f" % box.value)): pass
                try:
                    del xs[0]
                except Exception as e:
                    failed(e)
                try:
                    print(((" A,b\n".rfind("-1.50")).bit_count() % ("é😀z" * 1).rfind(("%+g" % c))), (repr(s[4:1:2]) * 3))
                except Exception as e:
                    failed(e)
                try:
                    del box.value
                except Exception as e:
                    failed(e)
            else:
                try:
                    b = keep(list(range(5, -1, 2))[-1])
                except Exception as e:
                    failed(e)
                try:
                    assert ([(2 ** -1), *[(a * a), *list({i, i, 5, i}), (4294967296 * 255)], max(min(c, c), 1e16)] >= [3,1,2][4:None:2][4:0:2])
                except Exception as e:
                    failed(e)
                try:
                    box = Doubled(keep((box.value ** 3)))
                except Exception as e:
                    failed(e)
        except (KeyError, AttributeError):
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a, *ys = keep(list(([(-1), *ys, b][5] if (repr(b) in "ß"[4:-1:None]) else int(7)) for i, b in enumerate(xs)))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        try:
            ys.append(keep(max([(round(max(ys), 5), n)[0] for n in ys if ((c not in xs) or (s or ys))])))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        xs.append(keep(2.675))
        try:
            del ys[::2]
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        match {(s.replace("", "-1.50")[4:-9:2] + (f"{c:<6.2d}" + "ab ab".join(t.partition(s)))): {f"{a:>#012_.2g}".strip(): ((d, b) + ""), (-2.5): list(range(5))[2]}, abs(max(sorted(xs, reverse=xs))): (("a", (b == d)), box)}:
            case [a, *xs] if ([(min(c, b), n)[0] for n in xs if (b not in [3,1,2])][-9:0:2] < (list((b ** -1) for i, b in enumerate(ys)) + sorted(sorted(ys, reverse=t), reverse="".isalpha()))):
                print("first")
            case None:
                try:
                    xs.append(keep(box.value))
                except Exception as e:
                    failed(e)
                s = keep("__proto__".join(("%+r" % ((-2.5) + c)).partition(" A,b\n".join((t * 3).partition(f"{a:*^6_.0}")))).title())
        with box:
            try:
                a, *ys = keep(list(produce(sorted([(int(b), n)[1] for n in ys if t.isdigit()], reverse=(t and (b >= c))))))
            except Exception as e:
                failed(e)
            try:
                a, *ys = keep(list(range(5)))
            except Exception as e:
                failed(e)
            assert (round((c := 3), 5) >= (([][-1] - (b ** 0)) + (-13)) > bump(((10**20) / round(a, 2))))
        for j, a in enumerate(ys[:3]):
            try:
                box = Box(keep((c := (((4294967296 if c else c) if (not s) else i) ** -1))))
            except Exception as e:
                failed(e)
            try:
                a, b = keep(1.0), keep(round(len([1, *xs, 255]), 5))
            except Exception as e:
                failed(e)
            if ("%+x" % (a ** 2))[4:-9:None].islower(): pass
    except Exception as e:
        failed(e)
    try:
        try:
            print(t.rfind(s.capitalize().zfill(7)), ("%-8r" % b).center(7))
        except Exception as e:
            failed(e)
        with box:
            try:
                print(float((list(b for i, b in enumerate(xs))[-2] ** 0)), "ab ab".join("ß".rsplit(" A,b\n")).replace("", "é😀z").title().replace("é😀z", "12"))
            except Exception as e:
                failed(e)
            t = keep("__proto__".join((t.ljust(7) + s.replace("é😀z", "a"))[-9:1:2].rsplit(str(list(produce(ys))))))
            try:
                print(((((-0.0) ** 3) ** 2) if ((int(b) not in (ys + [1.0,1,True])) or (not (ys <= xs))) else ((int(123456.789) - (1e308 ** 2)) * ((c - c) ** 0))), ("%-8e" % ((float((10**20)) ** 3) if (not (t and b)) else (round(1e16, -1) ** -1))))
            except Exception as e:
                failed(e)
        try:
            t = keep("é😀z".join(repr(s.zfill(7)).rsplit((t.ljust(7).casefold() + "".center(7)[1:-2:2]))))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        if ((bump([1.0,1,True][5]) if ((-2147483648) not in list(2147483647 for i, b in enumerate(xs))) else [b, *[1.0,1,True], 7][1]) >= d.get(hash(True), 1) <= False):
            try:
                a, b = keep(max((d.get(min(1, 4294967296), 1) // round(round(b, 0), -1)), ((-2) * d.get((123456.789 + 2.0), 1)))), keep(round((abs((c - False)) ** 2), 5))
            except Exception as e:
                failed(e)
            for j, a in enumerate(xs[:3]):
                try:
                    d[5] += keep((list(round((-1), 2) for i, b in enumerate(ys))[-1] ** 3))
                except Exception as e:
                    failed(e)
                if (list(produce(list(produce([1.0,1,True]))[4:2:2])) >= [3,1,2]): pass
        elif ([max(sorted(list(range(5)), reverse=xs)), *list({s.find(""), (255 // 2), " A,b\n".rfind("__proto__"), i}), (min(a, True) if "ab ab".isspace() else round(a, 5))] <= [(((a + 0.0) ** 0), n)[1] for n in ys if (list(produce([3,1,2])) < list({5, True, j, i}))]):
            try:
                assert (((min(9007199254740992.0, 123456.789) + [][5]) if s.zfill(7).islower() else (-(a) if (c <= 4294967296) else max(2147483647, 0.5))) >= [3,1,2][-1])
            except Exception as e:
                failed(e)
            try:
                try:
                    b //= (round(True) // ((~-2) << 64))
                except Exception as e:
                    failed(e)
                try:
                    ys.remove(keep(float(d.get((round(b, 5) + min(1.0, 2.675)), 1))))
                except Exception as e:
                    failed(e)
                try:
                    t = keep(f"{(((b ** -1) + b) * sorted(list(range(5)), reverse=ys)[-2]):*>+1,.17e}")
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    box = Doubled(keep((hash((-2147483648))).bit_length()))
                except Exception as e:
                    failed(e)
        else:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    print(box.value, ("%08.3f" % (((10**20)).bit_length() >> 1)))
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list(produce(list(range(1, -1, 1)))))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            for i in range(5, 3):
                if (max(round((2147483647 + a), 3), b) not in sorted((list(123456.789 for i, b in enumerate(ys)) + list(b for i, b in enumerate(xs))), reverse=xs)): break
                try:
                    a, *ys = keep(list(produce(list(produce((ys + list(range(5)))[1:0:None])))))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep((c + max(list((a / 2.0) for i, b in enumerate(xs))))), keep((((d.get(a, 1) ** 0) ** 2) if ((not "__proto__".isdigit()) or (box.value == max(list(range(5))) != int((10**20)))) else (round(list(range(5))[-2], -1) if t else round((a if s else 2147483647), 1))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    print(box.value, (f"{max([3,1,2]):0= 6_.2}" * 3))
                except Exception as e:
                    failed(e)
            if (not ((i).bit_count() not in [[][2], *list(produce(list(range(5)))), 7])):
                try:
                    print((s + (t[-2] * -1)))
                except Exception as e:
                    failed(e)
                try:
                    s = keep("-1.50".join(t.replace("it's", "__proto__").upper().zfill(7).split(f"{(a if s else c):< 012_.0f}"[2:-2:None])))
                except Exception as e:
                    failed(e)
            elif (abs(min(False, 7)) < bump(a)):
                try:
                    box = Box(keep(round((2.675 - min((2.675 % 2.675), (4294967296 if xs else 7))), 5)))
                except Exception as e:
                    failed(e)
            else:
                try:
                    print(max(abs((c if t else (-0.0))), len("it's")))
                except Exception as e:
                    failed(e)
                try:
                    ys = keep([(((c := (a ** 0)) ** 0), n)[1] for n in xs if ((max(1.0, 0) // (9007199254740993 ** -1)) == list({9007199254740993, j, i, i})[3] != c)])
                except Exception as e:
                    failed(e)
        with box:
            for i in range(5, 3):
                if f"{abs(float(9007199254740993)):> 012_.17b}".isalpha(): continue
                try:
                    a, b = keep(box.value), keep(b)
                except Exception as e:
                    failed(e)
                try:
                    box = Box(keep(bump(((-2 & i) % max((xs + []))))))
                except Exception as e:
                    failed(e)
            else:
                try:
                    xs.append(keep(round(max(list(produce(list(produce(xs))))), 0)))
                except Exception as e:
                    failed(e)
                try:
                    a, b = keep(round(sorted(list(range(2, 0, 2)), reverse=(t or s))[2], 1)), keep(float((c := round(abs((-13)), -2))))
                except Exception as e:
                    failed(e)
                try:
                    assert ys
                except Exception as e:
                    failed(e)
            match ascii(a).strip():
                case [*_, b] if (list((bump(c) if (not a) else round(a, 1)) for i, b in enumerate(ys)) > ys):
                    print("first")
                case -2.5:
                    try:
                        box = Box(keep(round([(abs(b), n)[1] for n in xs if (c and s)][5], 2)))
                    except Exception as e:
                        failed(e)
                    try:
                        print(abs((((c // c) - (7 if b else b)) ** 2)), (" A,b\n".join(("%+e" % a).split(str(c))).replace("12", "ß") * 1))
                    except Exception as e:
                        failed(e)
                    try:
                        xs.append(keep(sum(list((round((-2.5), 1) - ((-2147483648) ** -1)) for i, b in enumerate(ys)))))
                    except Exception as e:
                        failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        box = Box(keep((round(list(range(0, 1, 2))[5], -2) * -([0, *[], a][-1]))))
    except Exception as e:
        failed(e)
    try:
        for i in range(5, 3):
            if ("ß".join("it's".join(s.rsplit(("%+d" % 7))).partition(repr(d)[-1])) in ((s.zfill(7) + s[-9:2:-1]) * -1)): pass
            try:
                box = Box(keep(box.value))
            except Exception as e:
                failed(e)
        else:
            try:
                try:
                    ys[1] += keep(1e-7)
                except Exception as e:
                    failed(e)
            except (KeyError, AttributeError):
                try:
                    i = keep((~(len(list(produce(xs))) >> 32)))
                except Exception as e:
                    failed(e)
                try:
                    a = keep(sum(list(9007199254740992.0 for i, b in enumerate(xs))))
                except Exception as e:
                    failed(e)
            with box:
                try:
                    i = keep(((-len(t[2])) << 1))
                except Exception as e:
                    failed(e)
        try:
            ys = keep(list(((c if (0.0 <= 0.1 == (-2.5)) else (a * c)) ** 0) for i, b in enumerate(ys)))
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)

@run
def program():
    a, b, c, i, j, s, t, xs, ys, d, box = 3, 0.5, -7, 1, 2, "ab", "x y", [1, 2.5], [], {1: 2}, Box(1)
    def bump(value):
        nonlocal j
        j += 1
        return value
    try:
        try:
            del box.value
        except Exception as e:
            failed(e)
        a, b = keep((len(list(produce([3,1,2]))) * max(((b ** -1) if t else (b if b else (-1))), (bump(2.0) ** 2)))), keep((min(int((a if xs else True)), sum(list({1, j, 2, i}))) * 0))
    except Exception as e:
        failed(e)
    try:
        if ((bump((c % 1e16)) - float((c ** -1))) != round((list(range(5))[-2] ** 2), 5) <= -((a * 9007199254740992.0))):
            t = keep(repr((list(range(1, 2, -1)) or ((lambda p, q=b, *r, k=0: (p, q, r, k))(k=1) < (lambda p, q=d, *r, k=0: (p, q, r, k))(a, b, c)))))
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a, *ys = keep(sorted(list(produce(list(produce(list(produce(ys)))))), reverse=s.upper().ljust(7).isspace()))
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
        elif ((round(bump(94906267), 2) != int((-2.5))) or (((s + s) > t[-1]) and c)):
            with box:
                try:
                    xs = keep([box.value, *list({int((-13)), len(s), round((-0.0)), i}), (box.value - inf)][4:None:-1])
                except Exception as e:
                    failed(e)
                try:
                    ys = keep(list(abs(max([a, *xs, a])) for i, b in enumerate(ys)))
                except Exception as e:
                    failed(e)
                try:
                    a //= max(list(range(5, -2, -2)))
                except Exception as e:
                    failed(e)
        else:
            with box:
                try:
                    box.value = keep((list(produce(list({1, 7, -2, i})))[0] / int(sum(list(range(0, -1, 2))))))
                except Exception as e:
                    failed(e)
        with box:
            def inner():
                nonlocal a, b, c, i, j, s, t, xs, ys, box
                try:
                    a = keep(abs(max(max(bump((-1)), round(1.0, -2)), ((0.0 if ys else inf) if (ys and t) else (9007199254740991 ** 3)))))
                except Exception as e:
                    failed(e)
                try:
                    d[(sorted([], reverse=b)[2:-9:2][1] - list(produce(list({0, 1, j, i})))[5])] = 2
                except Exception as e:
                    failed(e)
                yield a
            print(list(inner()))
            del d[1]
            try:
                a, *ys = keep([([((-1) % 2.0), *list(produce(xs)), list(range(5))[2]][1], n)[0] for n in xs if (list(range(5, 3, 0)) <= list({-1, round(1e308), ((-13) << 64), i}))])
            except Exception as e:
                failed(e)
        try:
            assert ("12".zfill(7) in ("__proto__" + f"{c:0=+1_.2x}")[5])
        except Exception as e:
            failed(e)
    except Exception as e:
        failed(e)
    print(a, c, i, j, s, t, xs, ys, d)
