"""Status codes by name: `codes.ok`, `codes.NOT_FOUND`, `codes["teapot"]`."""

_ALIASES = {"okay": 200, "all_ok": 200, "moved": 301, "bad": 400, "teapot": 418, "too_many": 429, "server_error": 500}


class _Codes:
    def get(self, name: str, default: int | None = None) -> int | None:
        from http import HTTPStatus

        status = HTTPStatus.__members__.get(name.upper())
        return _ALIASES.get(name.lower(), default) if status is None else status.value

    __getitem__ = get

    def __getattr__(self, name: str) -> int:
        if (code := self.get(name)) is None:
            raise AttributeError(f"'LookupDict' object has no attribute {name!r}")
        return code


codes = _Codes()
