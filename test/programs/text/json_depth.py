import json

nested = []
for _ in range(200_000):
    nested = [nested]
for convert, value in (json.loads, "[" * 200_000), (json.dumps, nested):
    try:
        convert(value)
    except RecursionError:
        print("too deep")
