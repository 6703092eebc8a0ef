# python: 3.14
import pickle
from datetime import UTC, date, datetime, time, timedelta, timezone

print(repr(timedelta(days=1.5, microseconds=0.5)), timedelta(hours=-1), timedelta.max, timedelta(1) / 7, timedelta(1) * 0.1)
print(divmod(timedelta(days=3, seconds=5), timedelta(hours=7)), timedelta.max.total_seconds(), abs(-timedelta(1, 2, 3)))

day = date(2024, 2, 29)
print(day.isocalendar(), day.toordinal(), day.ctime(), day + timedelta(366), date.max - date.min, day.timetuple())
print(f"{day:%A %-d %B %Y, day %j, week %U/%W/%V}", date(5, 1, 1).strftime("%Y %F"), date.fromisocalendar(2020, 53, 7))

india = timezone(timedelta(hours=5, minutes=30))
moment = datetime(2024, 12, 31, 23, 59, 59, 500, india, fold=1)
print(repr(moment), moment.astimezone(UTC), moment.timestamp(), moment.isoformat("_", "milliseconds"))
print(moment.strftime("%f %z %:z %Z %%Z %I%p"), moment == moment.astimezone(UTC), len({moment, moment.astimezone(UTC)}))
print(repr(pickle.loads(pickle.dumps(moment))) == repr(moment), repr(moment.timetz()), datetime.fromtimestamp(-0.0000015, UTC))

for text in ("2020-W01-1T10", "20200229 101112,1234567Z", "2020-12-31T24:00-00:30", "2020-02-30", "2020-1-1", "2020-01-01T10:0"):
    try:
        print(repr(datetime.fromisoformat(text)))
    except ValueError as error:
        print(error)
print(datetime.strptime("2021-03-04 05:06:07.8", "%Y-%m-%d %H:%M:%S.%f"), date.strptime("4 mar 2021", "%d %b %Y"))
print(time.strptime("5:06 PM +0100", "%I:%M %p %z"), time(12, tzinfo=india) < time(12, tzinfo=UTC))


class Birthday(date):
    pass


print(repr(Birthday(2000, 1, 1) + timedelta(1)), repr(Birthday.fromisoformat("20000102").replace(day=3)))
for action in (
    lambda: date(2023, 2, 29),
    lambda: date(2023, 1),
    lambda: time(24),
    lambda: date.max + timedelta(1),
    lambda: timedelta(10**9),
    lambda: timedelta("1"),
    lambda: moment < datetime.min,
    lambda: moment - datetime.min,
    lambda: day < datetime.min,
    lambda: timezone(timedelta(1)),
    lambda: datetime.strptime("2021-02-30", "%Y-%m-%d"),
):
    try:
        action()
    except (ValueError, TypeError, OverflowError) as error:
        print(type(error).__name__, error)
