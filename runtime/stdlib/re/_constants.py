"""The names that CPython's `re._parser` and `re._compiler` share. It is ours so that they raise `re.error` itself."""

from _sre import MAGIC, MAXGROUPS, MAXREPEAT  # noqa: F401
from re import PatternError

error = PatternError


class _NamedIntConstant(int):
    name: str

    def __new__(cls, value: int, name: str) -> "_NamedIntConstant":
        constant = int.__new__(cls, value)
        constant.name = name
        return constant

    def __repr__(self) -> str:
        return self.name


_names = globals()


def _numbered(names: str) -> list[_NamedIntConstant]:
    constants = [_NamedIntConstant(value, name) for value, name in enumerate(names.split())]
    _names.update((constant.name, constant) for constant in constants)
    return constants


def _variants(names: str, prefix: str, suffix: str = "") -> dict[int, int]:
    """Maps each of the constants to the one whose name has more after its first word, or at its end."""
    return {_names[name]: _names[name.replace("_", f"_{prefix}", 1) + suffix] for name in names.split()}


MAXREPEAT = _NamedIntConstant(MAXREPEAT, "MAXREPEAT")

# The last two occur in parsed trees only, never in bytecode.
OPCODES = _numbered(
    """FAILURE SUCCESS ANY ANY_ALL ASSERT ASSERT_NOT AT BRANCH CATEGORY CHARSET BIGCHARSET GROUPREF GROUPREF_EXISTS IN
    INFO JUMP LITERAL MARK MAX_UNTIL MIN_UNTIL NOT_LITERAL NEGATE RANGE REPEAT REPEAT_ONE SUBPATTERN MIN_REPEAT_ONE
    ATOMIC_GROUP POSSESSIVE_REPEAT POSSESSIVE_REPEAT_ONE GROUPREF_IGNORE IN_IGNORE LITERAL_IGNORE NOT_LITERAL_IGNORE
    GROUPREF_LOC_IGNORE IN_LOC_IGNORE LITERAL_LOC_IGNORE NOT_LITERAL_LOC_IGNORE GROUPREF_UNI_IGNORE IN_UNI_IGNORE
    LITERAL_UNI_IGNORE NOT_LITERAL_UNI_IGNORE RANGE_UNI_IGNORE MIN_REPEAT MAX_REPEAT"""
)[:-2]
ATCODES = _numbered(
    """AT_BEGINNING AT_BEGINNING_LINE AT_BEGINNING_STRING AT_BOUNDARY AT_NON_BOUNDARY AT_END AT_END_LINE AT_END_STRING
    AT_LOC_BOUNDARY AT_LOC_NON_BOUNDARY AT_UNI_BOUNDARY AT_UNI_NON_BOUNDARY"""
)
CHCODES = _numbered(
    " ".join(
        f"CATEGORY_{alphabet}{kind} CATEGORY_{alphabet}NOT_{kind}"
        for alphabet, kinds in (("", "DIGIT SPACE WORD LINEBREAK"), ("LOC_", "WORD"), ("UNI_", "DIGIT SPACE WORD LINEBREAK"))
        for kind in kinds.split()
    )
)

OP_IGNORE = _variants("LITERAL NOT_LITERAL", "", "_IGNORE")
OP_LOCALE_IGNORE = _variants("LITERAL NOT_LITERAL", "", "_LOC_IGNORE")
OP_UNICODE_IGNORE = _variants("LITERAL NOT_LITERAL", "", "_UNI_IGNORE")
AT_MULTILINE = _variants("AT_BEGINNING AT_END", "", "_LINE")
AT_LOCALE = _variants("AT_BOUNDARY AT_NON_BOUNDARY", "LOC_")
AT_UNICODE = _variants("AT_BOUNDARY AT_NON_BOUNDARY", "UNI_")
CH_LOCALE = {code: code for code in CHCODES[:8]} | _variants("CATEGORY_WORD CATEGORY_NOT_WORD", "LOC_")
CH_UNICODE = dict(zip(CHCODES[:8], CHCODES[10:]))
CH_NEGATE = {code: CHCODES[code ^ 1] for code in CHCODES}

SRE_FLAG_IGNORECASE = 2
SRE_FLAG_LOCALE = 4
SRE_FLAG_MULTILINE = 8
SRE_FLAG_DOTALL = 16
SRE_FLAG_UNICODE = 32
SRE_FLAG_VERBOSE = 64
SRE_FLAG_DEBUG = 128
SRE_FLAG_ASCII = 256

SRE_INFO_PREFIX = 1
SRE_INFO_LITERAL = 2
SRE_INFO_CHARSET = 4
