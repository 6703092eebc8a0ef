# python: py2js
# bundle: no (it checks what `py2js run` does)
import annotationlib
import contextlib
import contextvars
import dataclasses
import dis
import enum
import inspect
import marshal
import operator
import platform
import sys
import traceback
import types
import warnings

import _plain
from _case import case, raised
from _plain import failure


@case
def carets_and_suggestions():
    return "".join(traceback.format_exception(failure())).splitlines()[-2:], failure().__traceback__.tb_lasti


@case
def frames():
    frame = failure().__traceback__.tb_next.tb_frame
    with warnings.catch_warnings(record=True) as caught:
        variables = dict(frame.f_locals)
    refused = raised(setattr, frame, "f_trace", print), raised(operator.setitem, sys._getframe().f_locals, "frame", 1)
    return variables, caught[0].category.__name__, refused, sys._getframe() is sys._getframe()


@case
def closure():
    return len(_plain.outer().__closure__)


@case
def variable_names():
    code = _plain.outer().__code__
    return code.co_freevars, code.co_varnames, raised(getattr, code, "co_nlocals")


@case
def bytecode():
    return raised(dis.dis, failure), raised(inspect.getclosurevars, failure), raised(failure.__code__.replace, co_argcount=1)


@case
def tracing():
    return raised(sys.settrace, lambda *args: None), raised(sys.setprofile, lambda *args: None), hasattr(sys, "monitoring")


@case
def audit_hooks():
    events = []
    sys.addaudithook(lambda event, args: events.append(event))
    compile("1", "", "eval")
    sys.audit("mine")
    return events[:]


@case
def docstrings():
    return KeyError.__doc__, KeyError().__doc__, operator.__doc__


@case
def signatures():
    return str(inspect.signature(bytes.center)), inspect.signature(dataclasses.field).parameters["init"]


@case
def library_functions():
    return inspect.isfunction(dataclasses.fields)


@case
def class_layout():
    return int.__flags__, sys.getsizeof([1, 2, 3])


@case
def class_key_that_is_no_string():
    class Key:
        def __hash__(self):
            return hash("name")

        def __eq__(self, other):
            return other == "name"

    with warnings.catch_warnings(action="ignore"):
        return hasattr(type("Odd", (), {Key(): 1}), "name")


@case
def written_annotate():
    def annotate(format):
        if format > 2:
            raise NotImplementedError
        return {"a": missing}

    return annotationlib.call_annotate_function(annotate, annotationlib.Format.STRING)


@case
def library_classes():
    manager = contextlib.contextmanager(lambda: (yield))()
    return (
        issubclass(enum.property, types.DynamicClassAttribute),
        hasattr(enum, "bin"),
        contextlib.AbstractContextManager in type(manager).__mro__,
        type(contextvars.Context().keys()).__name__,
    )


@case
def late_imports():
    import unittest.case

    before = "difflib" in sys.modules
    return before, unittest.case.difflib.get_close_matches("aple", ["apple"]), unittest.case.difflib is sys.modules["difflib"]


@case
def import_system():
    return len(sys.meta_path), type(_plain.__loader__).__name__, _plain.__cached__, raised(marshal.dumps, failure.__code__)


@case
def implementation():
    return sys.implementation.name, platform.python_implementation()
