"""array.array as a sequence and as a buffer."""
from array import array


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for code in "bBhHiIlLqQfd":
    items = array(code, range(10))
    items.append(100)
    items[0], items[-1] = items[-1], items[0]
    items[2:4] = array(code, [7] * 5)
    del items[::3]
    items.insert(-1, 42)
    items += items[::-4]
    print(items.pop(1), items, items.itemsize, items.count(7), items.index(42), len(items.tobytes()), sum(items * 2))
words = array("H", b"\1\2\3\4")
words.byteswap()
memoryview(words)[0] = 9
print(words, words == array("d", [9, 772]), words < array("b", [10]), array("q", [-(2**63)]), array("f", [0.1]))
text = array("w", "a😀")
text.fromunicode("z")
text.reverse()
print(text, text.tounicode(), "a" in text)
show(lambda: array("b", [128]), lambda: array("I", [-1]), lambda: array("i", [1.5]), lambda: array("i", b"1"))
show(lambda: words[5], lambda: words + [1], lambda: words.extend(text), lambda: words.fromlist([1, "2"]), lambda: words)
