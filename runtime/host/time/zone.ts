// A time zone: its recorded transitions, and the yearly rule that follows them.
import { civilDate, DAY } from "./calendar.ts";

/** What clocks show between two transitions. Amounts are in seconds. */
export interface Period {
  readonly offset: number;
  readonly isDst: boolean;
  readonly name: string;
  /** What `dst()` gives. */
  saving: number;
}

export interface YearlyRule {
  readonly standard: Period;
  readonly daylight: Period;
  /** When daylight saving time starts and ends, in UTC. */
  transitionsIn(year: number): [start: number, end: number];
}

export interface Zone {
  /** In UTC, ascending. */
  readonly transitions: number[];
  /** One more than the transitions: each is in force before the transition with its index. */
  readonly periods: Period[];
  readonly rule?: YearlyRule;
}

/** The zone itself, or beyond its last transition, a zone that is right for the years around this time. */
function around(zone: Zone, seconds: number): Zone {
  const { rule } = zone;
  const last = zone.transitions.at(-1) ?? -Infinity;
  if (rule === undefined || seconds < last + 2 * DAY) return zone;
  const { year } = civilDate(Math.floor(seconds / DAY));
  const changes = [year - 1, year, year + 1]
    .flatMap((each) =>
      rule.transitionsIn(each).map((time, which) => [time, which ? rule.standard : rule.daylight] as const),
    )
    .sort(([a], [b]) => a - b)
    // Daylight saving time all year round ends and starts at one instant.
    .filter(([time], position, all) => time > last && time !== all[position + 1]?.[0]);
  const first = changes[0]?.[1] === rule.daylight ? rule.standard : rule.daylight;
  return {
    transitions: changes.map(([time]) => time),
    periods: [
      rule.transitionsIn(year - 1).every((time) => time > last) ? first : zone.periods.at(-1)!,
      ...changes.map(([, period]) => period),
    ],
  };
}

/** How many transitions are not after this time. `shift` moves each from UTC to the time's own scale. */
function transitionsUpTo({ transitions }: Zone, seconds: number, shift?: (position: number) => number): number {
  let low = 0;
  for (let high = transitions.length; low < high;) {
    const middle = (low + high) >> 1;
    if (transitions[middle] + (shift?.(middle) ?? 0) <= seconds) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The period at an instant, and whether clocks have shown this time before. */
export function periodAtInstant(whole: Zone, seconds: number): [period: Period, fold: boolean] {
  const zone = around(whole, seconds);
  const { periods, transitions } = zone;
  const count = transitionsUpTo(zone, seconds);
  return [
    periods[count],
    count > 0 && seconds - transitions[count - 1] < periods[count - 1].offset - periods[count].offset,
  ];
}

/** In a fold or a gap, `fold` chooses the period after the transition (PEP 495). */
export function periodAtWallTime(whole: Zone, seconds: number, fold: boolean): Period {
  const zone = around(whole, seconds);
  const { periods } = zone;
  const choose = fold ? Math.min : Math.max;
  return periods[transitionsUpTo(zone, seconds, (at) => choose(periods[at].offset, periods[at + 1].offset))];
}

export function fixedZone(offset: number, name: string): Zone {
  return { transitions: [], periods: [{ offset, isDst: false, name, saving: 0 }] };
}
