"""Reads a prelude and programs as JSON, and prints the output of each: null if it is invalid, slow or long."""

import contextlib
import io
import json
import resource
import signal
import sys

CPU_SECONDS = 0.03
LONGEST_OUTPUT = 30_000


class TooSlow(BaseException):
    pass


def interrupt(number: int, frame: object) -> None:
    global interrupted
    interrupted = True
    if frame.f_code.co_filename == "program":
        raise TooSlow


def output_of(program: str, namespace: dict[str, object]) -> str | None:
    global interrupted
    interrupted = False
    output = io.StringIO()
    try:
        code = compile(f"begin(1)\n{program}", "program", "exec")
        signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS, CPU_SECONDS)
        with contextlib.redirect_stdout(output):
            exec(code, dict(namespace))
    except BaseException:
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    text = output.getvalue()
    return None if interrupted or len(text) > LONGEST_OUTPUT or "MemoryError" in text else text


resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
signal.signal(signal.SIGVTALRM, interrupt)
prelude, *programs = json.load(sys.stdin)
shared: dict[str, object] = {"__name__": "__main__"}
exec(compile(prelude, "program", "exec"), shared)
json.dump([output_of(program, shared) for program in programs], sys.stdout)
