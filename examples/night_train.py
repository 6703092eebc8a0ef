"""Time zones: a night train runs through the end of summer time."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

vienna = ZoneInfo("Europe/Vienna")
departure = datetime(2025, 10, 26, 1, 30, tzinfo=vienna)

for hours in range(4):
    now = (departure.astimezone(UTC) + timedelta(hours=hours)).astimezone(vienna)
    home = now.astimezone(ZoneInfo("America/New_York"))
    print(f"{now:%H:%M %Z} (fold {now.fold}) is {home:%a %H:%M} in New York")
