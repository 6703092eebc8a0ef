"""`Retry`, by its shorter name."""

from .retry import Retry
