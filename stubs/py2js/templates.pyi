"""Processors for template strings, which keep interpolated values from being read as markup or as code."""

from string.templatelib import Template

class Markup(str):
    """A result of `html`, which another template inserts without escaping it again."""

    def __html__(self) -> Markup: ...

class Query:
    """A statement with placeholders, and the values for them."""

    text: str
    params: tuple[object, ...]

def html(template: Template) -> Markup: ...
def sql(template: Template) -> Query: ...
def cache_key(template: Template) -> tuple[tuple[str, ...], tuple[tuple[str, str | None, str], ...]]:
    """A hashable key of everything in a template but its values."""
