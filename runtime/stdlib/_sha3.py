"""Hash functions under the names by which `hashlib` falls back on them."""

from _hashlib import openssl_sha3_224 as sha3_224
from _hashlib import openssl_sha3_256 as sha3_256
from _hashlib import openssl_sha3_384 as sha3_384
from _hashlib import openssl_sha3_512 as sha3_512
from _hashlib import openssl_shake_128 as shake_128
from _hashlib import openssl_shake_256 as shake_256

__all__ = ["sha3_224", "sha3_256", "sha3_384", "sha3_512", "shake_128", "shake_256"]
