import sys

BASE, OTHER, CLOSED = sys.argv[1:]
CHARSETS = [
    {"type": "text/plain; charset=iso-8859-1", "hex": "räls".encode("latin-1").hex()},
    {"type": 'text/html; charset="koi8-r"', "hex": "путь".encode("koi8-r").hex()},
    {"type": "text/plain; charset=utf-16", "hex": "räls".encode("utf-16").hex()},
    {"type": "text/plain", "hex": "räls på rälsen är rälsbuss".encode().hex()},
]
FAULTS = [CLOSED, BASE + "/drop", BASE + "/drop-body", BASE + "/garbage", BASE + "/bad-gzip", BASE + "/loop"]


def show(*values):
    print(" ".join(map(str, values)).replace(BASE, "BASE").replace(OTHER, "OTHER").replace(CLOSED, "CLOSED"))


def family(error):
    return [cls.__name__ for cls in type(error).__mro__[:-3] if not cls.__module__.startswith("urllib3")]
