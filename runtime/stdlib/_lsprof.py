"""What `cProfile` is built on. Times are V8's samples. Calls are counted exactly, but not by caller or by depth."""

from collections.abc import Callable

from _debugging import start_profile

type Label = tuple[str, int, str]

_active: Profiler | None = None


class _Code:
    def __init__(self, label: Label) -> None:
        self.co_filename, self.co_firstlineno, self.co_name = label


class profiler_subentry:
    def __init__(self, code: _Code) -> None:
        self.code = code
        self.callcount = self.reccallcount = 0
        self.inlinetime = self.totaltime = 0.0


class profiler_entry(profiler_subentry):
    def __init__(self, code: _Code) -> None:
        super().__init__(code)
        self._callees: dict[Label, profiler_subentry] = {}

    @property
    def calls(self) -> list[profiler_subentry] | None:
        return list(self._callees.values()) or None


class Profiler:
    def __init__(
        self,
        timer: Callable[[], float] | None = None,
        timeunit: float = 0.0,
        subcalls: bool = True,
        builtins: bool = True,
    ) -> None:
        if timer is not None:
            raise NotImplementedError("py2js cannot profile with a custom timer: V8 samples by the clock")
        self._subcalls = subcalls
        self._entries: dict[Label, profiler_entry] = {}

    def enable(self, subcalls: bool | None = None, builtins: bool = True) -> None:
        global _active
        if _active is not None:
            raise ValueError("Another profiling tool is already active")
        if subcalls is not None:
            self._subcalls = subcalls
        self._stop = start_profile()
        _active = self

    def disable(self) -> None:
        global _active
        if _active is not self:
            return
        _active = None
        for label, calls, own, total, callees in self._stop():
            if label[0] == __file__:
                continue
            entry = self._entry(label)
            entry.callcount += calls
            entry.inlinetime += own
            entry.totaltime += total
            for callee, own, total in callees if self._subcalls else ():
                if callee[0] != __file__:
                    edge = entry._callees.setdefault(callee, profiler_subentry(self._entry(callee).code))
                    edge.inlinetime += own
                    edge.totaltime += total

    def _entry(self, label: Label) -> profiler_entry:
        if label not in self._entries:
            self._entries[label] = profiler_entry(_Code(label))
        return self._entries[label]

    def clear(self) -> None:
        self._entries.clear()

    def getstats(self) -> list[profiler_entry]:
        # The functions that were running already when it was enabled have samples, and no call.
        return [entry for entry in self._entries.values() if entry.callcount > 0]
