"""Where JavaScript and Python disagree, py2js sides with Python."""

print(2**100, 7 // -2, 6 / 2, round(2.675, 2))
print(sorted([10, 9, 1]), {1: "int", 1.0: "float", "1": "str"})
print(len("naïve 🐍"), f"{1234567.891:,.2f}", [] or "empty is false")
