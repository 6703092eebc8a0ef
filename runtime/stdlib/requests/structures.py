"""The mapping that holds headers."""

from _http.headers import HeaderList


class CaseInsensitiveDict(HeaderList):
    def lower_items(self) -> list[tuple[str, object]]:
        return [(name.lower(), value) for name, value in self.items()]

    def __repr__(self) -> str:
        return repr(dict(self.items()))
