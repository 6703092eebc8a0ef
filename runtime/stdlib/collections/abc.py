"""The abstract classes of containers. They live in _collections_abc, which other modules import directly."""

import _collections_abc
import sys

sys.modules[__name__] = _collections_abc
