"""Template strings as SQL with parameters."""

from string.templatelib import Interpolation, Template, convert

CLOSERS = {"'": "'", '"': '"', "`": "`", "--": "\n", "/*": "*/"}


def literal(value: object) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int):
        return int.__repr__(value)
    if isinstance(value, float) and abs(value) < float("inf"):
        return float.__repr__(value)
    if isinstance(value, (bytes, bytearray, memoryview)):
        return f"X'{bytes(value).hex().upper()}'"
    text = str.__str__(value if isinstance(value, str) else str(value))
    return "'" + text.replace("'", "''") + "'"


def joined(pieces: list[str], values: list[str]) -> str:
    """Put values between the pieces, apart from any neighbour with which they would make another token."""
    text = pieces[0]
    for value, piece in zip(values, pieces[1:]):
        last, first = text[-1:], piece[:1]
        if last + value[0] == "--" or (value != "?" and (last.isalnum() or last in ("'", "_", "."))):
            text += " "
        text += value + (" " if first.isalnum() or first in ("'", "_", ".") else "") + piece
    return text


class Query:
    """SQL as `text` with `?` marks, and the `params` that go with them."""

    __module__ = "py2js.templates"

    def __init__(self, pieces: list[str], params: tuple[object, ...]) -> None:
        self._pieces = pieces
        self.params = params
        self.text = joined(pieces, ["?"] * len(params))

    def __str__(self) -> str:
        return joined(self._pieces, [literal(value) for value in self.params])

    def __repr__(self) -> str:
        return f"Query(text={self.text!r}, params={self.params!r})"


def unclosed(text: str) -> str | None:
    """Return the quote or comment mark that is still open at the end of the text."""
    position = 0
    while position < len(text):
        opener = text[position] if text[position] in CLOSERS else text[position : position + 2]
        if opener not in CLOSERS:
            position += 1
            continue
        end = text.find(CLOSERS[opener], position + len(opener))
        if end < 0:
            return opener
        position = end + len(CLOSERS[opener])
    return None


class Statement:
    def __init__(self) -> None:
        self.pieces = [""]
        self.params: list[object] = []

    def add_parameter(self, value: object, expression: str) -> None:
        if opener := unclosed(self.pieces[-1]):
            place = "a comment" if len(opener) == 2 else "quotes: write it without them"
            raise ValueError(f"sql() cannot put {{{expression}}} inside {place}")
        self.params.append(value)
        self.pieces.append("")

    def add_template(self, template: Template) -> None:
        for part in template:
            if not isinstance(part, Interpolation):
                self.pieces[-1] += part
            elif part.conversion or part.format_spec:
                self.add_parameter(format(convert(part.value, part.conversion), part.format_spec), part.expression)
            elif isinstance(part.value, Template):
                self.add_template(part.value)
            elif isinstance(part.value, Query):
                for piece, value in zip(part.value._pieces, part.value.params):
                    self.pieces[-1] += piece
                    self.add_parameter(value, part.expression)
                self.pieces[-1] += part.value._pieces[-1]
            else:
                self.add_parameter(part.value, part.expression)


def sql(template: Template) -> Query:
    """Return the template as a query whose values are parameters. Nested templates and queries are spliced in."""
    if not isinstance(template, Template):
        raise TypeError(f"sql() needs a template string, not {type(template).__name__}")
    statement = Statement()
    statement.add_template(template)
    return Query(statement.pieces, tuple(statement.params))
