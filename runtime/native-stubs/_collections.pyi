from collections import OrderedDict as OrderedDict
from collections import defaultdict as defaultdict
from collections import deque as deque
from collections.abc import Iterable, MutableMapping

def _count_elements[T](mapping: MutableMapping[T, int], iterable: Iterable[T], /) -> None: ...
def _is_mapping(value: object, /) -> bool: ...
