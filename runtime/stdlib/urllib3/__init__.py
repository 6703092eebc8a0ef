"""The few parts of `urllib3` that users of `requests` name."""

import warnings

from _http.options import missing_name as _missing_name

from . import exceptions, util
from .util.retry import Retry


def disable_warnings(category: type[Warning] = exceptions.HTTPWarning) -> None:
    warnings.simplefilter("ignore", category)


def __getattr__(name: str) -> object:
    raise _missing_name("urllib3", name)
