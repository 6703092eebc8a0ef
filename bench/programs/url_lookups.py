"""Lookups among a million URL keys."""
urls = [f"https://example.org/shop/{n % 1000}/items/{n * 7919 % 1_000_003}" for n in range(1_000_000)]
index = {url: position for position, url in enumerate(urls)}


def look_up(rounds):
    total = 0
    for turn in range(rounds):
        for position in range(0, 1_000_000):
            total += index[urls[position * 31 % 1_000_000]]
    return total


print(look_up(4))
