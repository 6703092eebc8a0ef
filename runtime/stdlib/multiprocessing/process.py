"""Process: a function call on a worker thread of its own."""

import atexit
import itertools
import os
import sys
from collections.abc import Callable, Iterable, Mapping

import _hub
from _workers import life, line

_numbers = itertools.count(1)
_children: dict[BaseProcess, None] = {}


def next_name(stem: str) -> str:
    """Numbers a child, after its parent's own numbers."""
    return f"{stem}-{':'.join(map(str, (*_current._identity, next(_numbers))))}"


def _numbers_in(name: str) -> tuple[int, ...]:
    return tuple(int(part) for part in name.rpartition("-")[2].split(":") if part.isdecimal())


class BaseProcess:
    def __init__(
        self,
        group: None = None,
        target: Callable[..., object] | None = None,
        name: str | None = None,
        args: Iterable[object] = (),
        kwargs: Mapping[str, object] | None = None,
        *,
        daemon: bool | None = None,
    ) -> None:
        assert group is None, "group argument must be None for now"
        numbered = next_name(type(self).__name__)
        self.name = name or numbered
        self.daemon = _current.daemon if daemon is None else daemon
        self._identity = _numbers_in(numbered)
        self._target = target
        self._args = tuple(args)
        self._kwargs = dict(kwargs or {})
        self._worker: int | None = None
        self._pid: int | None = None
        self._exitcode: int | None = None

    def __repr__(self) -> str:
        if self._pid is None:
            state = "initial"
        else:
            state = "started" if self.exitcode is None else f"stopped exitcode={self.exitcode}"
        return f"<{type(self).__name__} name={self.name!r} {state}{' daemon' if self.daemon else ''}>"

    def run(self) -> None:
        if self._target is not None:
            self._target(*self._args, **self._kwargs)

    def start(self) -> None:
        assert self._pid is None, "cannot start a process twice"
        assert not _current.daemon, "daemonic processes are not allowed to have children"
        self._worker = life.start("process", _be, (self,), self.name)
        self._pid = _hub.pid_of(self._worker)
        _children[self] = None
        line.on_exit[self._worker] = self._end

    def _end(self, code: int, fault: str | None) -> None:
        if fault is not None:
            print(f"Process {self.name}:\n{fault}", file=sys.stderr)
        self._exitcode = code
        del _children[self]

    def join(self, timeout: float | None = None) -> None:
        assert self._worker is not None, "can only join a started process"
        line.wait_until(lambda: self._exitcode is not None, timeout)

    def is_alive(self) -> bool:
        return self._pid is not None and self.exitcode is None

    def _stop(self, signal: int) -> None:
        assert self._worker is not None, "can only stop a started process"
        _hub.tell("stop", self._worker, -signal)

    def terminate(self) -> None:
        self._stop(15)

    def kill(self) -> None:
        self._stop(9)

    def close(self) -> None:
        if self.is_alive():
            raise ValueError(
                "Cannot close a process while it is still running. You should first call join() or terminate()."
            )

    @property
    def exitcode(self) -> int | None:
        _hub.poll()
        return self._exitcode

    @property
    def pid(self) -> int | None:
        return self._pid

    ident = pid


class Process(BaseProcess):
    pass


def _running(name: str, pid: int) -> BaseProcess:
    """Stands for a process that no `Process` of this thread started."""
    process = BaseProcess.__new__(BaseProcess)
    process.name, process._pid, process._identity = name, pid, _numbers_in(name)
    process.daemon = False
    process._worker = process._exitcode = None
    return process


_current = _running(life.process_name() or "MainProcess", os.getpid())


def _be(process: BaseProcess) -> None:
    global _current
    _current = process
    process._pid = os.getpid()
    try:
        process.run()
    except SystemExit:
        raise
    except BaseException as error:
        print(f"Process {process.name}:\n{_hub.format_exception(error)}", end="", file=sys.stderr)
        sys.exit(1)


def current_process() -> BaseProcess:
    return _current


def parent_process() -> BaseProcess | None:
    if life.process_name() is None:
        return None
    return _running("MainProcess" if _hub.parent == 0 else "ParentProcess", os.getppid())


def active_children() -> list[BaseProcess]:
    _hub.poll()
    return list(_children)


@atexit.register
def _finish_children() -> None:
    for child in active_children():
        if child.daemon:
            child.terminate()
    for child in active_children():
        child.join()
