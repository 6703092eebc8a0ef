"""Pattern matching: a robot that takes commands as words or as JSON."""

import json
from dataclasses import dataclass


@dataclass
class Move:
    dx: int
    dy: int


def parse(line):
    match json.loads(line) if line.startswith("{") else line.split():
        case ["north" | "south" as way, steps] if steps.isdigit():
            return Move(0, int(steps) if way == "north" else -int(steps))
        case {"move": [int(dx), int(dy)], **ignored}:
            return Move(dx, dy)
        case [verb, *_]:
            return f"cannot {verb}"
    return "no command"


for line in ["north 3", '{"move": [2, 1], "by": "Ada"}', "dance all night", "south 0"]:
    match parse(line):
        case Move(0, 0):
            print("staying put")
        case Move(dx, dy):
            print(f"moving {dx:+} {dy:+}")
        case str(complaint):
            print(complaint)
