# bundle: no (CPython's own parser is loaded under a computed name)
"""Packages analyse patterns with CPython's parser, which must raise the same class of error."""
import re

print(re._parser.parse("a(b|cd)?").getwidth(), re._parser.parse(r"\d"), re._compiler.compile("a+").match("aa"))
try:
    re._parser.parse("(")
except re.error as error:
    print(error)
print(re.match(r"\N{EM DASH}", "—"))
