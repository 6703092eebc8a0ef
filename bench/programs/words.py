"""Strings and dicts: counting words, and edit distances."""
from collections import defaultdict


def distance(a, b):
    previous = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        current = [i]
        for j, y in enumerate(b, 1):
            current.append(min(previous[j] + 1, current[j - 1] + 1, previous[j - 1] + (x != y)))
        previous = current
    return previous[-1]


syllables = "ka lo mi ne ru sa te vo".split()
text = " ".join("".join(syllables[n * k % 8] for k in (1, n % 5, n % 7, n % 11)).capitalize() + "," * (n % 3) for n in range(100_000))
counts = {}
anagrams = defaultdict(list)
for _ in range(10):
    for word in text.lower().split():
        word = word.strip(",")
        counts[word] = counts.get(word, 0) + 1
for word in counts:
    anagrams["".join(sorted(word))].append(word)
report = [f"{word:>10} {count:6d} {count / 7:.2f}" for _ in range(500) for word, count in counts.items()]
print(len(anagrams), report[3], distance(text[:1500], text[50:1550]))
