from _tour import show


@show
def use_calendar():
    import calendar

    return calendar.monthrange(2024, 2)[1], calendar.month_name[3]


@show
def use_cmath():
    import cmath

    return cmath.sqrt(-4)


@show
def use_colorsys():
    import colorsys

    return colorsys.rgb_to_hsv(1, 0.5, 0)


@show
def use_datetime():
    import datetime

    return datetime.date(2024, 2, 28) + datetime.timedelta(2)


@show
def use_decimal():
    import decimal

    return decimal.Decimal("1.10") + decimal.Decimal(2) / 3


@show
def use_fractions():
    import fractions

    return fractions.Fraction(3, 4) + fractions.Fraction("1/6")


@show
def use_math():
    import math

    return math.comb(10, 3), math.fsum([0.1] * 10)


@show
def use_numbers():
    import numbers

    return isinstance(1, numbers.Rational), isinstance(1.0, numbers.Integral)


@show
def use_random():
    import random

    return random.Random(7).sample(range(100), 3)


@show
def use_sched():
    import sched

    log = []
    s = sched.scheduler(lambda: 5, lambda delay: None)
    s.enterabs(2, 1, log.append, "b")
    s.enterabs(1, 1, log.append, "a")
    s.run()
    return log


@show
def use_secrets():
    import secrets

    return len(secrets.token_hex(8))


@show
def use_statistics():
    import statistics

    return statistics.median([3, 1, 2]), statistics.stdev([1.0, 2.0, 4.0])


@show
def use_time():
    import time

    return time.strftime("%Y-%m-%d", time.gmtime(86400))


@show
def use_uuid():
    import uuid

    return uuid.uuid5(uuid.NAMESPACE_DNS, "example.org")


@show
def use_zoneinfo():
    import datetime
    import zoneinfo

    return datetime.datetime(2024, 7, 1, tzinfo=zoneinfo.ZoneInfo("Europe/Oslo")).utcoffset()
