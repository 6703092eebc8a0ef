# python: 3.14

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


data = bytearray(range(12))
with memoryview(data) as view:
    view[1:4] = view[0:3]
    view[::-4] = b"xyz"
    grid = view.cast("B", (3, 4))
    grid[1, 1] = 255
    show(
        lambda: (view[2:9:3].tolist(), bytes(view[::-5]), view[4:].hex(), view == data, view.index(255), len(grid)),
        lambda: (grid.tolist(), grid.strides, grid.tobytes("F"), grid.f_contiguous, view.obj is data),
        lambda: [view.cast(code)[1] for code in "bc?hHiIef"],
        lambda: view[:8].cast("q")[0],
        lambda: data.append(1),
        lambda: view[12],
        lambda: view.__setitem__(0, 256),
        lambda: view.__setitem__(slice(2), b"a"),
        lambda: view.toreadonly().__setitem__(0, 1),
        lambda: view.cast("d"),
        lambda: grid[0],
        lambda: hash(view),
    )
    grid.release()
show(lambda: view[0], lambda: data.append(1), lambda: memoryview("a"), lambda: hash(memoryview(b"ab")) == hash(b"ab"))

held = memoryview(data)
show(lambda: data.clear())
held.release()

# A view that is dropped without being released does not keep its owner from being resized.
head = bytes(memoryview(data)[:2])
del data[:2]
print(head, len(data))


class Lender:
    def __buffer__(self, flags):
        print("lend")
        return memoryview(b"lent")

    def __release_buffer__(self, view):
        print("back", view.tobytes())


with memoryview(Lender()) as lent:
    print(lent.tolist())
print(b"a" + Lender())
