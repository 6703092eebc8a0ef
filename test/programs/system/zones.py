import os
import time
import zoneinfo
from datetime import UTC, datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

CASES = [
    ("America/New_York", datetime(2024, 11, 3, 1, 30)),
    ("America/New_York", datetime(2424, 3, 10, 2, 30)),
    ("Europe/Moscow", datetime(1991, 9, 29, 2, 30)),
    ("Australia/Lord_Howe", datetime(2024, 4, 7, 1, 45)),
    ("Pacific/Apia", datetime(2011, 12, 30, 12)),
    ("Africa/Monrovia", datetime(1971, 1, 1)),
    ("Africa/Bissau", datetime(1975, 1, 1, 0, 30)),
]


def show():
    for key, wall in CASES:
        for fold in (0, 1):
            moment = wall.replace(tzinfo=ZoneInfo.no_cache(key), fold=fold)
            back = moment.astimezone(UTC).astimezone(moment.tzinfo)
            print(key, moment, moment.tzname(), moment.dst(), back, back.fold)


show()
# Without the system's files, the bundled rules must say the same. CPython has no such fallback.
if hasattr(zoneinfo, "from_timestamp"):
    zoneinfo.reset_tzpath([])
show()

print(ZoneInfo("UTC") is ZoneInfo("UTC"), repr(ZoneInfo("UTC")), ZoneInfo("UTC").utcoffset(None), ZoneInfo("Asia/Tokyo").tzname(None))
for key in ("Mars/Olympus", "../secret", "/etc/passwd", "Asia//Tokyo", "constructor"):
    try:
        ZoneInfo(key)
    except (ZoneInfoNotFoundError, ValueError) as error:
        print(type(error).__name__, error)

for setting in ("EST5EDT,M3.2.0,M11.1.0", "<+0545>-5:45", "America/Chicago"):
    os.environ["TZ"] = setting
    time.tzset()
    local = time.localtime(1730615400)
    print(time.tzname, time.timezone, time.strftime("%c %Z %z", local), time.mktime(local), repr(datetime.fromtimestamp(1730615400)))
    print(datetime(2024, 3, 10, 2, 30).timestamp(), datetime(2024, 11, 3, 1, 30, fold=1).astimezone())
