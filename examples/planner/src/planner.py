"""Finds the hours of a day that suit a team best."""

import asyncio
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

from js import fetch

type Status = Literal["working", "awake", "busy", "asleep"]

_COST: dict[Status, int] = {"working": 0, "awake": 1, "busy": 4, "asleep": 6}


@dataclass(frozen=True)
class Person:
    name: str
    city: str
    zone: str


@dataclass(frozen=True)
class Hour:
    """One hour as one person lives it."""

    local: datetime
    status: Status
    note: str


@dataclass(frozen=True)
class Plan:
    rows: list[tuple[Person, list[Hour]]]
    best: list[int]
    """The three best hours, in UTC."""


TEAM: list[Person] = [
    Person("Maya", "New York", "America/New_York"),
    Person("Tomas", "São Paulo", "America/Sao_Paulo"),
    Person("Amara", "Lagos", "Africa/Lagos"),
    Person("Jonas", "Berlin", "Europe/Berlin"),
    Person("Priya", "Bengaluru", "Asia/Kolkata"),
]


async def _calendar(person: Person) -> dict[int, str]:
    response = await fetch(f"calendars/{person.name.lower()}.json")
    return {event["at"]: event["title"] for event in (await response.json())["busy"]}


def _hour(local: datetime, busy: dict[int, str]) -> Hour:
    match local.weekday(), local.hour:
        case _, hour if not 7 <= hour < 22:
            return Hour(local, "asleep", "Asleep")
        case 5 | 6, _:
            return Hour(local, "awake", "Weekend")
        case _, hour if hour in busy:
            return Hour(local, "busy", busy[hour])
        case _, hour if 9 <= hour < 17:
            return Hour(local, "working", "Working hours")
        case _:
            return Hour(local, "awake", "Off hours")


async def plan(day: str, *, names: list[str]) -> Plan:
    """Rank the hours of `day`, given as YYYY-MM-DD, for the people in `names`."""
    people = [person for person in TEAM if person.name in names]
    if not people:
        raise ValueError("Choose at least one person.")
    midnight = datetime.combine(date.fromisoformat(day), time(), UTC)

    async with asyncio.TaskGroup() as group:
        calendars = [group.create_task(_calendar(person)) for person in people]

    rows = []
    for person, calendar in zip(people, calendars):
        starts = [(midnight + timedelta(hours=n)).astimezone(ZoneInfo(person.zone)) for n in range(24)]
        rows.append((person, [_hour(local, calendar.result()) for local in starts]))
    ranked = sorted(range(24), key=lambda n: sum(_COST[hours[n].status] for _, hours in rows))
    return Plan(rows, ranked[:3])
