# python: 3.14
import csv
import io

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


def read(*lines, **options):
    return list(csv.reader(lines, **options))


def write(*row, **options):
    file = io.StringIO()
    csv.writer(file, **options).writerow(row)
    return file.getvalue()


show(
    lambda: read('a,"b,""c""\n', 'd",\r\n', "\n", '"e"f, g'),
    lambda: read("a\\😀b😀 c", delimiter="😀", escapechar="\\", skipinitialspace=True),
    lambda: read('1,"2",,""', quoting=csv.QUOTE_STRINGS),
    lambda: list(csv.DictReader(["a\tb", "1\t2\t3"], dialect="excel-tab")),
    lambda: [write(1, "a", None, 'b"\n', quoting=quoting, escapechar="\\") for quoting in range(6)],
    lambda: (write(""), write()),
    lambda: read('"a"b', strict=True),
    lambda: read('"a', strict=True),
    lambda: read("a\nb"),
    lambda: read(b"a"),
    lambda: read("a" * 131073),
    lambda: write("a,b", quoting=csv.QUOTE_NONE),
    lambda: read(delimiter="ab"),
    lambda: read(delimiter='"'),
    lambda: read(dialect="unheard of"),
)
