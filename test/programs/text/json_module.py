# python: 3.14
import io
import json

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


class Sets(json.JSONEncoder):
    def default(self, o):
        return sorted(o) if isinstance(o, set) else super().default(o)


class Shouting(json.JSONDecoder):
    def __init__(self):
        super().__init__()
        self.parse_string = lambda *args: (lambda text, end: (text.upper(), end))(*json.decoder.scanstring(*args))
        self.scan_once = json.scanner.py_make_scanner(self)


value = {"b": [1, 2.0, -0.0, 1e22, 10**25, None, True], "2": "é\n😀\x7f", "1": {}, "a": ((),)}
loop = [1]
loop.append({"k": loop})
many = [{"id": n, "née": n / 8, f"k{n}": [n]} for n in range(700)]
show(
    lambda: (json.dumps(value), json.loads(json.dumps(value)), json.loads(json.dumps(many)) == many),
    lambda: json.dumps(value, indent=1, sort_keys=True, ensure_ascii=False),
    lambda: json.dumps({1: 1, 2.5: 2, None: 3, False: 4, (): 5}, skipkeys=True, separators=(",", ":")),
    lambda: (json.dumps({3, 1}, cls=Sets), list(Sets(indent=1).iterencode({"a": [{1}, 2]}))),
    lambda: json.loads("[-0, -0.0, 1E2, 0.1, 123456789.123456789, 9007199254740993, NaN, -Infinity]"),
    lambda: json.loads('{"a": 1, "a": 2.50}', object_pairs_hook=tuple, parse_float=str, parse_int=float),
    lambda: (json.loads('{"a": {}}', object_hook=len), json.loads('["é"]'.encode("utf-16-be")), json.loads('"\t"', strict=False)),
    lambda: (json.JSONDecoder().raw_decode('😀"😀" x', 1), json.loads('{"a": ["b"]}', cls=Shouting)),
    *[lambda t=t: json.loads(t) for t in ["", '["😀",]', '{"a":1,}', '{"a" 1}', "{1}", "[1 2]", "01", '\n"a', '"\\x"', '"\\u1"', '"\n"']],
    lambda: json.loads(None),
    lambda: json.dumps(loop),
    lambda: json.dumps({"a": [b""]}),
    lambda: json.dumps({(): 1}),
    lambda: json.dumps(float("nan"), allow_nan=False),
)

file = io.StringIO()
show(lambda: json.dump([1], file), lambda: json.dump({"a": 1, "b": print}, file), file.getvalue)
