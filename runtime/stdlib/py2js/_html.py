"""Template strings as HTML."""

from string.templatelib import Interpolation, Template, convert

from ._html_context import Context


class Markup(str):
    """A result of `html`, which another template inserts without escaping it again."""

    __slots__ = ()
    __module__ = "py2js.templates"

    def __html__(self) -> Markup:
        return self


def escape_quotes(text: str) -> str:
    return text.replace('"', "&quot;").replace("'", "&#x27;")


def escape(text: str) -> str:
    return escape_quotes(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))


def is_markup_list(value: object) -> bool:
    if not isinstance(value, (list, tuple)):
        return False
    return not value or any(isinstance(item, (Template, Markup)) or is_markup_list(item) for item in value)


class Page:
    def __init__(self) -> None:
        self.context = Context()
        self.parts: list[str] = []

    def write(self, markup: str) -> None:
        self.context.feed(markup)
        self.parts.append(markup)

    def add_template(self, template: Template) -> None:
        for part in template:
            if not isinstance(part, Interpolation):
                self.write(part)
            elif part.conversion or part.format_spec:
                self.add_value(str.__str__(format(convert(part.value, part.conversion), part.format_spec)), part.expression)
            else:
                self.add_value(part.value, part.expression)

    def add_value(self, value: object, expression: str) -> None:
        if isinstance(value, Template):
            self.add_template(value)
        elif isinstance(value, (list, tuple)) and is_markup_list(value):
            for item in value:
                self.add_value(item, expression)
        else:
            self.context.accept_value(expression)
            if not isinstance(value, Markup):
                self.write(escape(format(value)))
            else:
                self.write(value if self.context.state == "text" else escape_quotes(value))


def html(template: Template) -> Markup:
    """Return the template as HTML, with every value escaped. Raise ValueError where escaping cannot protect."""
    if not isinstance(template, Template):
        raise TypeError(f"html() needs a template string, not {type(template).__name__}")
    page = Page()
    page.add_template(template)
    page.context.check_url()
    return Markup("".join(page.parts))
