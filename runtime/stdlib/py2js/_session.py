"""The Python side of the REPL: collects lines into statements, runs them, and completes names."""

import builtins
import linecache
import sys
import traceback
from types import CodeType, CoroutineType

TOP_LEVEL_AWAIT = 0x2000
ALLOW_INCOMPLETE_INPUT = 0x4000


class Session:
    def __init__(self, namespace: dict[str, object]) -> None:
        self.namespace = namespace
        self.lines: list[str] = []
        self.count = 0
        self.loop = None
        sys.ps1, sys.ps2 = ">>> ", "... "

    def prompt(self) -> str:
        return str(sys.ps2 if self.lines else sys.ps1)

    def cancel(self) -> None:
        self.lines.clear()

    def push(self, line: str) -> None:
        """Takes one line, and runs the statement if that completes it. Only SystemExit gets out."""
        if not self.lines and line.strip() in ("exit", "quit") and line.strip() not in self.namespace:
            raise SystemExit
        if not self.lines and line.lstrip()[:1] in ("", "#"):
            return
        self.lines.append(line)
        try:
            code = self._compile("\n".join(self.lines))
            if code is not None:
                self._run(code)
        except SystemExit:
            raise
        except BaseException as error:
            self.cancel()
            self._report(error)
        sys.stdout.flush()

    def complete(self, word: str) -> list[str]:
        from rlcompleter import Completer

        completer = Completer(self.namespace)
        return completer.attr_matches(word) if "." in word else completer.global_matches(word)

    def _compile(self, source: str) -> CodeType | None:
        name = f"<python-input-{self.count}>"
        try:
            code = compile(source, name, "single", TOP_LEVEL_AWAIT | ALLOW_INCOMPLETE_INPUT)
        except builtins._IncompleteInputError:  # pyright: ignore[reportAttributeAccessIssue]
            return None
        linecache.cache[name] = (len(source), None, [line + "\n" for line in self.lines], name)
        self.count += 1
        self.cancel()
        return code

    def _run(self, code: CodeType) -> None:
        result = eval(code, self.namespace)
        if isinstance(result, CoroutineType):
            import asyncio

            # One loop serves the whole session, so that a task outlives the statement that made it.
            self.loop = self.loop or asyncio.new_event_loop()
            asyncio.set_event_loop(self.loop)
            self.loop.run_until_complete(result)

    def _report(self, error: BaseException) -> None:
        entry = error.__traceback__
        while entry is not None and not entry.tb_frame.f_code.co_filename.startswith("<python-input-"):
            entry = entry.tb_next
        sys.last_exc = sys.last_value = error.with_traceback(entry)
        if sys.excepthook is sys.__excepthook__:
            traceback.print_exception(error)
        else:
            sys.excepthook(type(error), error, entry)
