"""Sorting: with keys, of tuples, and by hand."""


def merge_sort(items):
    if len(items) <= 1:
        return items
    middle = len(items) // 2
    left, right = merge_sort(items[:middle]), merge_sort(items[middle:])
    merged = []
    i = j = 0
    while i < len(left) and j < len(right):
        if left[i] <= right[j]:
            merged.append(left[i])
            i += 1
        else:
            merged.append(right[j])
            j += 1
    return merged + left[i:] + right[j:]


numbers = [n * 48271 % 1_000_003 for n in range(300_000)]
rows = [(n % 100, f"name{n}", n / 7) for n in numbers]
print(merge_sort(numbers) == sorted(numbers), sorted(rows)[5], sorted(rows, key=lambda row: -row[2])[5])
