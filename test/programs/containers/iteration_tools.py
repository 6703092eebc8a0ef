import bisect
import heapq
import operator
from itertools import (
    accumulate,
    batched,
    chain,
    combinations,
    combinations_with_replacement,
    compress,
    count,
    cycle,
    dropwhile,
    filterfalse,
    groupby,
    islice,
    pairwise,
    permutations,
    product,
    repeat,
    starmap,
    takewhile,
    tee,
    zip_longest,
)

for tool in (combinations, combinations_with_replacement, permutations):
    print([["".join(row) for row in tool("abcd"[:size], r)] for size in (0, 3, 4) for r in (0, 2, 4)])
print(list(product("ab", [None], repeat=2)), list(product()), list(product("a", [])))
print(list(accumulate([1, 2, 3], operator.mul, initial=5)), list(batched("abcde", 2)), list(pairwise([None, 0, 1])))
print(list(chain("ab", [], [None])), list(chain.from_iterable(repeat("xy", 2))), list(compress("abc", [1, 0, 1])))
print(list(islice(count(2**53 - 2), 4)), list(islice(cycle("ab"), 1, 7, 3)), list(islice(count(0.5, 2), 2)))
print([list(tool(bool, [1, 0, 2])) for tool in (takewhile, dropwhile, filterfalse)], list(starmap(pow, [(2, 3)])))
print([(key, list(group)) for key, group in groupby("aaBbc", str.lower)], list(zip_longest("ab", [None], fillvalue=0)))
first, second = tee(range(200))
print(sum(first), next(second), sum(tee(second)[1]), next(second))

heap = []
for number in range(40):
    heapq.heappush(heap, (number * 37 % 11, number))
print(heapq.heappushpop(heap, (5, 0)), heapq.heapreplace(heap, (9, 9)), heapq.heappop(heap), heap)
words = "the quick brown fox jumps over the lazy dog".split()
print(heapq.nsmallest(3, words, key=len), heapq.nlargest(4, words, len), heapq.nlargest(99, "ab"), heapq.nsmallest(0, words))
print(list(heapq.merge([1, 4], [], [1.0, 2, 9])), list(heapq.merge(["ccc", "a"], ["bb", "d"], key=len, reverse=True)))

ordered = [1, 2, 2, 5]
bisect.insort(ordered, 2.0)
bisect.insort_left(ordered, -2, key=abs)
print(ordered, bisect.bisect_left(range(2**62), 2**61 + 1), bisect.bisect(ordered, 2, hi=2))

print(operator.itemgetter(1, -1)("abc"), operator.attrgetter("real.imag")(3), operator.methodcaller("split", sep="b")("abc"))
print(operator.itemgetter(0), operator.methodcaller("f", 1, a=2), operator.countOf("aba", "a"), operator.__add__(1, 2))
