"""Regular expressions over a log."""
import re

lines = [f"10.0.{n % 256}.{n % 17} - [2024-03-{n % 28 + 1:02}] GET /items/{n}?page={n % 9} {200 + n % 3 * 100}" for n in range(20_000)]
entry = re.compile(r"(?P<host>[\d.]+) - \[(\d{4})-(\d\d)-(\d\d)\] (\w+) (\S+) (\d+)")
text = "\n".join(lines)
total = 0
for _ in range(15):
    for line in lines:
        found = entry.match(line)
        total += int(found.group(7)) + len(found["host"])
    total += len(re.findall(r"page=[1-4]\b", text)) + len(re.sub(r"\d+", "#", text))
print(total)
