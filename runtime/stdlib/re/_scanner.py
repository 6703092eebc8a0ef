"""`re.Scanner`: a tokenizer made from a list of patterns, each with an action."""

import re

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_UNICODE = 32
_ASCII = 256


class _Found:
    """A match of one phrase. The phrase numbers its groups from 1, and `lastindex` is its own number in the lexicon."""

    def __init__(self, match: re.Match, number: int, count: int) -> None:
        self._match = match
        self._count = count
        self.lastindex = number

    def __getattr__(self, name: str) -> object:
        return getattr(self._match, name)

    def __repr__(self) -> str:
        return repr(self._match)

    def span(self, group: int = 0, /) -> tuple[int, int]:
        if not isinstance(group, int) or not 0 <= group <= self._count:
            raise IndexError("no such group")
        start, end = self._match.span(group) if group <= self._match.re.groups else (-1, -1)
        # The whole phrase is the group of its number, which it shares with its own group of that number.
        if group == self.lastindex:
            return start if start >= 0 else self._match.start(), self._match.end()
        return start, end

    def start(self, group: int = 0, /) -> int:
        return self.span(group)[0]

    def end(self, group: int = 0, /) -> int:
        return self.span(group)[1]

    def __getitem__(self, group: int) -> str | None:
        start, end = self.span(group)
        return None if start < 0 else self._match.string[start:end]

    def group(self, first: int = 0, /, *others: int) -> str | tuple | None:
        return tuple(self[group] for group in (first, *others)) if others else self[first]

    def groups(self, default: object = None) -> tuple:
        return tuple(default if self[group] is None else self[group] for group in range(1, self._count + 1))


class _Phrases:
    """The patterns of a lexicon, used like one that has them as its alternatives."""

    def __init__(self, patterns: list[re.Pattern]) -> None:
        self._patterns = patterns
        self.groups = len(patterns)

    def match(self, string: str, pos: int = 0) -> _Found | None:
        for number, pattern in enumerate(self._patterns, 1):
            if found := pattern.match(string, pos):
                return _Found(found, number, self.groups)
        return None

    def search(self, string: str, pos: int = 0) -> _Found | None:
        return self.scanner(string, pos).search()

    def scanner(self, string: str, pos: int = 0) -> _Progress:
        return _Progress(self, string, pos)

    def finditer(self, string: str, pos: int = 0) -> Iterator[_Found]:
        return iter(self.scanner(string, pos).search, None)


class _Progress:
    def __init__(self, phrases: _Phrases, string: str, position: int) -> None:
        self._phrases = phrases
        self._string = string
        self._position = position
        # The next match of each phrase, which is good until the position passes its start.
        self._ahead: dict[int, re.Match | None] = {}

    def _advance(self, found: _Found | None) -> _Found | None:
        if found is None or self._position > len(self._string):
            self._position = len(self._string) + 1
            return None
        self._position = found.end() + (found.end() == found.start())
        return found

    def match(self) -> _Found | None:
        return self._advance(self._phrases.match(self._string, self._position))

    def search(self) -> _Found | None:
        ahead = self._ahead
        for number, pattern in enumerate(self._phrases._patterns, 1):
            if number not in ahead or ((known := ahead[number]) and known.start() < self._position):
                ahead[number] = pattern.search(self._string, self._position)
        _, first = min(((found.start(), number) for number, found in ahead.items() if found), default=(0, 0))
        return self._advance(_Found(best, first, len(ahead)) if (best := ahead.get(first)) else None)


class Scanner:
    __module__ = "re"

    def __init__(self, lexicon: list[tuple[str, object]], flags: int = 0) -> None:
        self.lexicon = lexicon
        # Unlike any other pattern, a scanner knows only ASCII letters unless it asks for Unicode's.
        flags = int(flags) if flags & _UNICODE else int(flags) | _ASCII
        self.scanner = _Phrases([re.compile(phrase, flags) for phrase, _ in lexicon])

    def scan(self, string: str) -> tuple[list[object], str]:
        tokens = []
        position = 0
        while (found := self.scanner.match(string, position)) and found.end() > position:
            position = found.end()
            token = self.lexicon[found.lastindex - 1][1]
            if callable(token):
                self.match = found
                token = token(self, found.group())
            if token is not None:
                tokens.append(token)
        return tokens, string[position:]
