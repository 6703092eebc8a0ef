# python: py2js
from datetime import UTC, datetime, timedelta, timezone

import js

moment = datetime(1969, 7, 20, 21, 17, 40, 250_999, tzinfo=timezone(timedelta(hours=1)))
print(js.JSON.stringify(moment), js.structuredClone([moment]))
print(js.Date.new(0).to_py() == datetime(1970, 1, 1, tzinfo=UTC), js.Date.new(moment).getUTCHours())
naive = datetime(2020, 1, 1)
print(js.Array.of(naive)[0] is naive)
for date in js.Date.new("never"), js.Date.new(8.64e15):
    try:
        date.to_py()
    except ValueError as error:
        print(error)
