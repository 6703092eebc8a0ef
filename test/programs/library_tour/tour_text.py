from _tour import show


@show
def use_base64():
    import base64

    return base64.b64encode(b"hello")


@show
def use_binascii():
    import binascii

    return binascii.crc32(b"hello")


@show
def use_codecs():
    import codecs

    return codecs.encode("abc", "rot13")


@show
def use_configparser():
    import configparser

    c = configparser.ConfigParser()
    c.read_string("[s]\na = 1\nb = %(a)s2")
    return c.getint("s", "b")


@show
def use_csv():
    import csv

    return list(csv.reader(['a,"b,c"']))


@show
def use_difflib():
    import difflib

    return list(difflib.unified_diff(["a", "b"], ["a", "c"], lineterm=""))


@show
def use_encodings():
    import encodings

    return encodings.normalize_encoding("ISO 8859-15"), "€".encode("cp1252")


@show
def use_fnmatch():
    import fnmatch

    return fnmatch.filter(["a.py", "b.js"], "*.py")


@show
def use_gettext():
    import gettext

    return gettext.NullTranslations().ngettext("cat", "cats", 2)


@show
def use_hashlib():
    import hashlib

    return hashlib.sha256(b"a").hexdigest()[:16]


@show
def use_hmac():
    import hmac

    return hmac.new(b"k", b"m", "sha1").hexdigest()


@show
def use_json():
    import json

    return json.dumps(json.loads('{"a": [1, 2.0, null]}'))


@show
def use_keyword():
    import keyword

    return keyword.iskeyword("while"), keyword.issoftkeyword("match")


@show
def use_locale():
    import locale

    return locale.atof("1.5"), locale.format_string("%d", 1234)


@show
def use_quopri():
    import quopri

    return quopri.encodestring("é=".encode())


@show
def use_re():
    import re

    return re.sub(r"(?P<n>\d+)", r"<\g<n>>", "a12")


@show
def use_shlex():
    import shlex

    return shlex.split("a 'b c'")


@show
def use_string():
    import string

    return string.Template("$a!").substitute(a=1)


@show
def use_stringprep():
    import stringprep

    return stringprep.in_table_c12("\u00a0")


@show
def use_textwrap():
    import textwrap

    return textwrap.wrap("one two three", 8)


@show
def use_tomllib():
    import tomllib

    return tomllib.loads("[a]\nb = [1, 'x']")


@show
def use_unicodedata():
    import unicodedata

    return unicodedata.name("é"), ascii(unicodedata.normalize("NFD", "é"))


@show
def use_scanner():
    import re

    scanner = re.Scanner([(r"(\d)(\d)", None), (r"(\w)\1", None), (r"<(.)>", None)])
    return [(found.lastindex, found.groups()) for found in iter(scanner.scanner.scanner("a <b> cc 12").search, None)]
