from collections import ChainMap, Counter, OrderedDict, UserDict, UserList, UserString, abc, defaultdict, deque, namedtuple

queue = deque(range(5), 7)
queue.rotate(2)
queue.extendleft("abc")
del queue[2]
queue.insert(-1, None)
print(queue, queue[-1], queue.index(None), queue * 2, queue + deque("z"), list(reversed(queue)), bool(deque()))

groups = defaultdict(list, a=[0])
groups["b"].append(1)
print(groups, groups | {"c": 2}, "z" in groups, groups.get("z"))

ordered = OrderedDict.fromkeys("abc", 0)
ordered.move_to_end("c", last=False)
print(ordered, ordered == OrderedDict(a=0, b=0, c=0), ordered == dict(a=0, b=0, c=0), ordered.popitem(False), ordered.items())

first, second = Counter("mississippi"), Counter(s=5, x=1, m=-1)
print(first.most_common(2), first + second, first - second, first & second, first | second, -second, first["?"])
first.subtract("pp")
print(first, first.total(), first <= first + Counter("a"), "".join(first.elements()))

Point = namedtuple("Point", "x, y def", rename=True, defaults=[0])


class Shifted(Point):
    @property
    def x(self):
        return self[0] + 1


point = Point(1, y=2)
print(point, point._replace(x=5), point._asdict(), Point._field_defaults, Point._make("abc"), Point.__doc__, Shifted(1, 2).x)
Point.__new__.__defaults__ = (7, 8, 9)
Point.y = "replaced"
print(Point(), point.y, namedtuple("One", "a")(3), namedtuple("Empty", "")(), Point.__module__)

chain = ChainMap({"a": 1}, defaultdict(int, b=2)).new_child(c=3)
print(chain["b"], chain["missing"], list(chain), chain.parents.pop("a"), chain)
print(UserDict(a=1) | {"b": 2}, type(UserList([2, 1])[:1] + (3,)).__name__, UserString("a b").title().split())

values = [[], (), "", b"", range(0), {}, set(), frozenset(), deque(), {}.keys(), ordered.values(), iter(""), len, point]
for kind in (abc.Hashable, abc.Iterator, abc.Reversible, abc.Callable, abc.Sequence, abc.MutableSequence, abc.Set):
    print(kind.__name__, "".join(str(+isinstance(value, kind)) for value in values))


class Squares(abc.Mapping):
    def __getitem__(self, key):
        return {1: 1, 2: 4}[key]

    def __iter__(self):
        return iter((1, 2))

    def __len__(self):
        return 2


print(Squares() == {1: 1, 2: 4}, Squares().keys() ^ {2, 3}, 4 in Squares().values(), Squares().get(3), Counter(Squares()))
print(abc.Callable[[int], str], abc.Callable[..., int], abc.Mapping[str, int], abc.Mapping)

queue = deque([1, 2, 3, 4])
print([(item, queue.reverse()) for item in queue])
