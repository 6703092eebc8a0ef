"""Another name for `concurrent.interpreters`."""

from concurrent.interpreters import *
