"""Hash functions under the names by which `hashlib` falls back on them."""

from _hashlib import openssl_sha224 as sha224
from _hashlib import openssl_sha256 as sha256
from _hashlib import openssl_sha384 as sha384
from _hashlib import openssl_sha512 as sha512

__all__ = ["sha224", "sha256", "sha384", "sha512"]
