"""The native half of `locale`. There is one locale, C with UTF-8: asking for another is an error."""

CHAR_MAX = 127
LC_CTYPE = 0
LC_NUMERIC = 1
LC_TIME = 2
LC_COLLATE = 3
LC_MONETARY = 4
LC_MESSAGES = 5
LC_ALL = 6
CODESET = 14


class Error(Exception):
    __module__ = "locale"


_settings: dict[int, str] = {category: "C" for category in range(LC_ALL)} | {LC_CTYPE: "C.UTF-8"}


def setlocale(category: int, locale: str | None = None, /) -> str:
    if not LC_CTYPE <= category <= LC_ALL:
        raise Error("locale query failed" if locale is None else "unsupported locale setting")
    if locale is not None:
        name = "C" if locale == "POSIX" else locale or "C.UTF-8"
        if name not in ("C", "C.UTF-8", "C.utf8"):
            raise Error("unsupported locale setting")
        _settings.update(dict.fromkeys(_settings if category == LC_ALL else [category], name))
    return _settings[LC_TIME if category == LC_ALL else category]


def localeconv() -> dict[str, object]:
    empty = "thousands_sep int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep positive_sign negative_sign"
    unset = (
        "int_frac_digits frac_digits p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn"
    )
    return {
        "decimal_point": ".",
        "grouping": [],
        "mon_grouping": [],
        **dict.fromkeys(empty.split(), ""),
        **dict.fromkeys(unset.split(), CHAR_MAX),
    }


def nl_langinfo(key: int, /) -> str:
    if key != CODESET:
        raise ValueError("unsupported langinfo constant")
    return getencoding()


def getencoding() -> str:
    return "UTF-8"


def strxfrm(string: str, /) -> str:
    if not isinstance(string, str):
        raise TypeError(f"strxfrm() argument must be str, not {type(string).__name__}")
    if "\0" in string:
        raise ValueError("embedded null character")
    return string


def strcoll(os1: str, os2: str, /) -> int:
    return (strxfrm(os1) > strxfrm(os2)) - (os1 < os2)
