"""The accelerator of `json`, for packages that import it directly."""

from _json_core import encode_basestring, encode_basestring_ascii, make_encoder, make_scanner, scanstring

__all__ = ["encode_basestring", "encode_basestring_ascii", "make_encoder", "make_scanner", "scanstring"]
