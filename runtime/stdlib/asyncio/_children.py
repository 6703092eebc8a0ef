"""A loop's subprocesses: `subprocess.Popen`, with its pipes and its exit as events."""

import subprocess
from asyncio.protocols import SubprocessProtocol
from asyncio.tasks import sleep
from asyncio.transports import ReadTransport, SubprocessTransport, WriteTransport
from collections.abc import Callable

from _asyncio import BaseEventLoop, Future
from _child_events import is_readable, when

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

_TEXT_OPTIONS = {"universal_newlines": False, "text": False, "encoding": None, "errors": None, "bufsize": 0}


class _Pipe:
    def __init__(self, child: _Child, fd: int, file: IO[bytes]) -> None:
        super().__init__({"pipe": file})  # pyright: ignore[reportCallIssue]
        self._child, self._fd, self._file = child, fd, file

    def is_closing(self) -> bool:
        return self._file.closed

    def close(self, error: OSError | None = None) -> None:
        if not self._file.closed:
            self._file.close()
            self._child._announce(self._child._protocol.pipe_connection_lost, self._fd, error)


class _Input(_Pipe, WriteTransport):
    def write(self, data: bytes | bytearray | memoryview) -> None:
        if not self._file.closed:
            try:
                self._file.write(data)
            except BrokenPipeError as error:
                self.close(error)

    def can_write_eof(self) -> bool:
        return True

    def get_write_buffer_size(self) -> int:
        return 0

    write_eof = abort = _Pipe.close  # pyright: ignore[reportAssignmentType]


class _Output(_Pipe, ReadTransport):
    _is_paused = _is_waiting = False

    def _is_ready(self) -> bool:
        return self._file.closed or is_readable(self._file.fileno())

    def _on_ready(self, _: Future) -> None:
        self._is_waiting = False
        if not self.is_reading():
            return
        if data := self._file.read(1 << 18):
            self._child._announce(self._child._protocol.pipe_data_received, self._fd, data)
            self.resume_reading()
        else:
            self.close()

    def is_reading(self) -> bool:
        return not self._is_paused and not self._file.closed

    def pause_reading(self) -> None:
        self._is_paused = True

    def resume_reading(self) -> None:
        self._is_paused = False
        if not self._is_waiting:
            self._is_waiting = True
            when(self._child._loop, self._is_ready).add_done_callback(self._on_ready)


class _Child(SubprocessTransport):
    def __init__(self, loop: BaseEventLoop, protocol: SubprocessProtocol, process: subprocess.Popen) -> None:
        super().__init__({"subprocess": process})
        self._loop, self._protocol, self._process = loop, protocol, process
        files = enumerate((process.stdin, process.stdout, process.stderr))
        self._pipes = {fd: (_Output if fd else _Input)(self, fd, file) for fd, file in files if file is not None}
        self._returncode: int | None = None
        self._is_closing = self._is_finished = False
        self._waiters: list[Future] = []
        loop.call_soon(protocol.connection_made, self)
        for fd in self._pipes.keys() - {0}:
            self._pipes[fd].resume_reading()  # pyright: ignore[reportAttributeAccessIssue]
        when(loop, lambda: process.poll() is not None).add_done_callback(self._on_exit)

    def _announce(self, event: Callable[..., None], *args: object) -> None:
        if self._loop.is_closed():
            return
        self._loop.call_soon(event, *args)
        if self._returncode is not None and not self._is_finished and all(map(_Pipe.is_closing, self._pipes.values())):
            self._is_finished = True
            self._loop.call_soon(self._finish)

    def _on_exit(self, _: Future) -> None:
        if 0 in self._pipes:
            self._pipes[0].close()
        self._returncode = self._process.returncode
        self._announce(self._protocol.process_exited)

    def _finish(self) -> None:
        for waiter in self._waiters:
            if not waiter.done():
                waiter.set_result(self._returncode)
        self._protocol.connection_lost(None)

    async def _wait(self) -> int:
        if self._returncode is not None:
            return self._returncode
        self._waiters.append(waiter := self._loop.create_future())
        return await waiter

    def get_pid(self) -> int:
        return self._process.pid

    def get_returncode(self) -> int | None:
        return self._returncode

    def get_pipe_transport(self, fd: int) -> _Input | _Output | None:
        return self._pipes.get(fd)

    def get_protocol(self) -> SubprocessProtocol:
        return self._protocol

    def send_signal(self, signal: int) -> None:
        if self._is_finished:
            raise ProcessLookupError()
        self._process.send_signal(signal)

    def terminate(self) -> None:
        self.send_signal(15)

    def kill(self) -> None:
        self.send_signal(9)

    def is_closing(self) -> bool:
        return self._is_closing

    def close(self) -> None:
        self._is_closing = True
        for pipe in self._pipes.values():
            pipe.close()
        self._process.kill()


async def _spawn(
    loop: BaseEventLoop,
    factory: Callable[[], SubprocessProtocol],
    command: str | list[str],
    shell: bool,
    options: dict[str, Any],
) -> tuple[_Child, SubprocessProtocol]:
    for name, required in {**_TEXT_OPTIONS, "shell": shell}.items():
        if (options.pop(name, required) or None) != (required or None):
            raise ValueError(f"{name} must be {required}")
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    protocol = factory()
    child = _Child(loop, protocol, subprocess.Popen(command, shell=shell, bufsize=0, **{**streams, **options}))
    try:
        await sleep(0)
    except BaseException:
        child.close()
        raise
    return child, protocol


async def _subprocess_exec(
    loop: BaseEventLoop, protocol_factory: Callable[[], SubprocessProtocol], program: str, *args: str, **options: object
) -> tuple[_Child, SubprocessProtocol]:
    return await _spawn(loop, protocol_factory, [program, *args], False, options)


async def _subprocess_shell(
    loop: BaseEventLoop, protocol_factory: Callable[[], SubprocessProtocol], cmd: str, **options: object
) -> tuple[_Child, SubprocessProtocol]:
    if not isinstance(cmd, (str, bytes)):
        raise ValueError("cmd must be a string")
    return await _spawn(loop, protocol_factory, cmd, True, options)
