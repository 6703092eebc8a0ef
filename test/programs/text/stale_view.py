# python: py2js

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


# CPython refuses the `append`, because it can tell that the view is still alive.
data = bytearray(b"ab")
view = memoryview(data)
show(lambda: view[0], lambda: data.append(99), lambda: data, lambda: view[0])
