"""The page's HTML. `html` escapes every value that a t-string holds."""

from string.templatelib import Template

from planner import Hour, Person, Plan
from py2js.templates import html


def _choice(plan: Plan, rank: int, n: int) -> Template:
    working = sum(hours[n].status == "working" for _, hours in plan.rows)
    times = [
        t'<li><i class="{hours[n].status}"></i>{person.city}<b>{hours[n].local:%a %H:%M}</b></li>'
        for person, hours in plan.rows
    ]
    return t"""<article>
      <small>{("Best time", "Second choice", "Third choice")[rank]}</small>
      <h2>{n:02}:00 UTC</h2>
      <p>{working} of {len(plan.rows)} in working hours</p>
      <ul>{times}</ul>
    </article>"""


def _row(person: Person, hours: list[Hour], best: int) -> Template:
    cells = [
        t'<td class="{hour.status}{" best" if n == best else ""}" title="{hour.note}">{hour.local:%H}'
        t'<sup>{hour.local.minute or ""}</sup></td>'
        for n, hour in enumerate(hours)
    ]
    return t"<tr><th>{person.name}<small>{person.city}</small></th>{cells}</tr>"


def render_plan(plan: Plan) -> str:
    choices = [_choice(plan, rank, n) for rank, n in enumerate(plan.best)]
    heading = [t"<td>{n:02}</td>" for n in range(24)]
    rows = [_row(person, hours, plan.best[0]) for person, hours in plan.rows]
    return str(html(t"""<div class="choices">{choices}</div>
      <div class="day"><table><thead><tr><th>UTC</th>{heading}</tr></thead><tbody>{rows}</tbody></table></div>"""))


def render_people(people: list[Person]) -> str:
    boxes = [t'<label><input type="checkbox" name="who" value="{one.name}" checked>{one.name}</label>' for one in people]
    return str(html(t"{boxes}"))
