"""An extension: the name that `concurrent.interpreters` had in the drafts of PEP 734."""

import sys

import _hub

if _hub.strict:
    raise ModuleNotFoundError("No module named 'interpreters'", name="interpreters")

import concurrent.interpreters

sys.modules[__name__] = concurrent.interpreters
