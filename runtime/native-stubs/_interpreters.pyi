# The module is Python, but Pyright would take its own stub of CPython's module before ours.
from runtime.stdlib._interpreters import *
