"""Summarise a web server's log: py2js run log_report.py [--top N] [FILE ...]"""

import argparse
import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

ENTRY = re.compile(r'\S+ \S+ \S+ \[(?P<time>[^]]+)] "\w+ (?P<path>[^ ?]+)[^"]*" (?P<status>\d{3}) (?P<size>\d+|-)')


@dataclass
class Report:
    paths: Counter[str] = field(default_factory=Counter)
    hours: Counter[str] = field(default_factory=Counter)
    failures: int = 0
    size: int = 0
    unread: int = 0

    def add(self, line: str) -> None:
        try:
            if not (entry := ENTRY.match(line)):
                raise ValueError(line)
            time = datetime.strptime(entry["time"], "%d/%b/%Y:%H:%M:%S %z")
        except ValueError:
            self.unread += 1
            return
        self.paths[entry["path"]] += 1
        self.hours[f"{time:%Y-%m-%d %H}:00"] += 1
        self.failures += int(entry["status"]) >= 400
        self.size += 0 if entry["size"] == "-" else int(entry["size"])

    def show(self, top: int) -> None:
        total = self.paths.total()
        print(f"{total} requests, {self.size:,} bytes, {self.failures / (total or 1):.1%} failed")
        print(f"Lines not understood: {self.unread}")
        for path, count in self.paths.most_common(top):
            print(f"{count:>6}  {path}")
        for hour, count in sorted(self.hours.items()):
            print(f"{hour}  {'#' * round(20 * count / total)}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Summarise logs in the Common Log Format.")
    parser.add_argument("files", nargs="*", type=Path, default=[Path("data/access.txt")], metavar="FILE")
    parser.add_argument("--top", type=int, default=3, metavar="N", help="how many paths to list (default: 3)")
    options = parser.parse_args()

    report = Report()
    for file in options.files:
        try:
            with file.open(encoding="utf-8", errors="replace") as lines:
                for line in lines:
                    report.add(line)
        except OSError as error:
            parser.error(f"can't read {file}: {error.strerror}")
    report.show(options.top)


if __name__ == "__main__":
    main()
