"""`re.Scanner`: a tokenizer made from a list of patterns, each with an action."""

import re

_UNICODE = 32
_ASCII = 256


class Scanner:
    __module__ = "re"

    def __init__(self, lexicon: list[tuple[str, object]], flags: int = 0) -> None:
        self.lexicon = lexicon
        # Unlike any other pattern, a scanner knows only ASCII letters unless it asks for Unicode's.
        flags = int(flags) if flags & _UNICODE else int(flags) | _ASCII
        self._entry_of_group: dict[int, int] = {}
        sources = []
        group = 1
        for entry, (phrase, _) in enumerate(lexicon):
            self._entry_of_group[group] = entry
            group += 1 + re.compile(phrase, flags).groups
            sources.append(phrase.decode("latin-1") if isinstance(phrase, bytes) else phrase)
        source = "|".join(f"({phrase})" for phrase in sources)
        is_bytes = any(isinstance(phrase, bytes) for phrase, _ in lexicon)
        self.scanner = re.compile(source.encode("latin-1") if is_bytes else source, flags)

    def scan(self, string: str) -> tuple[list[object], str]:
        tokens = []
        position = 0
        while (found := self.scanner.match(string, position)) and found.end() > position:
            position = found.end()
            token = self.lexicon[self._entry_of_group[found.lastindex]][1]
            if callable(token):
                self.match = found
                token = token(self, found.group())
            if token is not None:
                tokens.append(token)
        return tokens, string[position:]
