"""Hash functions under the names by which `hashlib` falls back on them."""

from _hashlib import openssl_sha1 as sha1

__all__ = ["sha1"]
