"""Hash functions under the names by which `hashlib` falls back on them."""

from _hashlib import openssl_md5 as md5

__all__ = ["md5"]
