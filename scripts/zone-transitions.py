"""Prints what `zoneinfo` says on both sides of every transition from 1970 to 2040, for scripts/check-zones.ts.

With --find it prints each zone's transitions. Otherwise it reads those from standard input.
"""

import sys
import zoneinfo
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

END = int(datetime(2041, 1, 1, tzinfo=UTC).timestamp())
STEP = 2 * 86400


def period(zone: zoneinfo.ZoneInfo, instant: int) -> tuple[object, ...]:
    moment = datetime.fromtimestamp(instant, zone)
    return moment.utcoffset(), moment.dst(), moment.tzname()


def transitions(zone: zoneinfo.ZoneInfo) -> Iterator[int]:
    before = period(zone, 0)
    for low in range(0, END, STEP):
        high = low + STEP
        after = period(zone, high)
        if after != before:
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if period(zone, middle) == before else (low, middle)
            yield high
        before = after


def describe(moment: datetime) -> str:
    return f"{moment.isoformat()} {moment.fold} {moment.dst()} {moment.tzname()} {moment.timestamp()}"


if "--find" in sys.argv:
    for key in sorted(zoneinfo.available_timezones() - {"localtime"}):
        print(key, 0, *transitions(zoneinfo.ZoneInfo(key)), END)
else:
    for key, *instants in map(str.split, sys.stdin):
        zone = zoneinfo.ZoneInfo(key)
        for instant in map(int, instants):
            before, after = datetime.fromtimestamp(instant - 1, zone), datetime.fromtimestamp(instant, zone)
            # One second beyond either side, the clock is in the gap or the fold.
            walls = [before + timedelta(seconds=1), after - timedelta(seconds=1)]
            moments = [before, after, *(wall.replace(fold=fold) for wall in walls for fold in (0, 1))]
            print(key, instant, *map(describe, moments), sep=" | ")
