"""Processors for template strings, which keep interpolated values from being read as markup or as code."""

from string.templatelib import Template

from ._html import Markup, html
from ._sql import Query, sql

__all__ = ["Markup", "Query", "cache_key", "html", "sql"]


def cache_key(template: Template) -> tuple[tuple[str, ...], tuple[tuple[str, str | None, str], ...]]:
    """Return a hashable key of everything in a template but its values."""
    if not isinstance(template, Template):
        raise TypeError(f"cache_key() needs a template string, not {type(template).__name__}")
    return template.strings, tuple((part.expression, part.conversion, part.format_spec) for part in template.interpolations)
