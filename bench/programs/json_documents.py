"""Writing and reading JSON."""
import json

document = [{"id": n, "name": f"item {n}", "price": n / 8, "tags": ["a", "b\n"], "sold": n % 2 == 0, "note": None} for n in range(2000)]
size = 0
for _ in range(200):
    text = json.dumps(document)
    size += len(text) + len(json.loads(text))
print(size)
