# python: py2js
# bundle: no (it checks what `py2js run` does)
import asyncio
import gc
import sys
import warnings
import weakref

from _case import case, raised


@case
def del_method():
    log = []

    class Resource:
        def __del__(self):
            log.append("deleted")

    assert Resource()
    before = list(log)
    gc.collect()
    return before, log


@case
def cycle_through_a_function():
    log = []

    class Resource:
        def __init__(self):
            self.callback = lambda: self

        def __del__(self):
            log.append("deleted")

    Resource()
    gc.collect()
    return log


@case
def del_added_later():
    class Resource: ...

    log = []
    Resource()
    Resource.__del__ = lambda self: log.append("deleted")
    Resource()
    gc.collect()
    return log


@case
def weak_containers():
    class Thing: ...

    log = []
    things = weakref.WeakSet([Thing()])
    weakref.finalize(Thing(), log.append, "finalized")
    before = len(things), list(log)
    gc.collect()
    return before, (len(things), log)


@case
def abandoned_generator():
    log = []

    def numbers():
        try:
            yield 1
        finally:
            log.append("closed")

    assert any(numbers())
    before = list(log)
    gc.collect()
    return before, log


@case
def finalizer_hook():
    log = []

    async def numbers():
        yield 1

    hooks = sys.get_asyncgen_hooks()
    sys.set_asyncgen_hooks(finalizer=lambda generator: log.append("called"))
    raised(numbers().asend(None).send, None)
    sys.set_asyncgen_hooks(*hooks)
    return log


@case
def pending_task():
    log = []
    loop = asyncio.new_event_loop()
    loop.set_exception_handler(lambda loop, context: log.append(context["message"]))
    loop.create_task(asyncio.Event().wait())
    loop.run_until_complete(asyncio.sleep(0))
    loop.close()
    gc.collect()
    return log


@case
def unclosed_file():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        open(__file__)
    return len(caught)


@case
def dead_subclass():
    class Base: ...

    type("Dead", (Base,), {})
    gc.collect()
    return len(Base.__subclasses__())


@case
def collector():
    cycle = []
    cycle.append(cycle)
    del cycle
    return gc.collect(), raised(gc.get_objects), raised(gc.get_referrers, gc), hasattr(sys, "getrefcount")


@case
def dropped_view():
    data = bytearray(2)
    memoryview(data)
    return raised(data.append, 0)
