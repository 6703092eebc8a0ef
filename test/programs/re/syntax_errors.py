"""Errors in patterns and replacements, with their positions."""
import re


def show(*thunks):
    for thunk in thunks:
        try:
            print(repr(thunk()))
        except Exception as error:
            print(type(error).__name__, error)


for pattern in ["(", ")", "[a", "*", "^*", "a**", "a{2,1}", "\\", r"\q", r"\x1", r"\400", r"\2", r"(a\1)", "[z-a]", r"[\d-a]", "(?P<1>a)",
                "(?P<a>)(?P<a>)", "(?P=a)", "(?P<a", "(?z)", "(?<x)", "(?#", "(?<=a*)", "(?(2)a)", "()(?(1)a|b|c)", "a(?i)", "(?i-i:a)",
                "(?-a:a)", "(?L)", "(?iq)", "😀\n😀(", b"(?P<\xe9>)", "a{99999999999}", None]:
    show(lambda: re.compile(pattern))
for template in r"\2", r"\g<b>", r"\g<1", r"\g", r"\q", r"\-\\":
    show(lambda: re.sub("(a)", template, "a"))
try:
    re.compile("a\n(")
except re.error as error:
    print(error.msg, error.pos, error.lineno, error.colno, repr(error.pattern))
show(lambda: re.compile("a", re.L), lambda: re.compile(re.compile("a"), re.I))
