print("running", __name__, repr(__package__))
from . import NAME
from .parts import bolts

TOTAL = bolts.COUNT * 2
_hidden = 1
