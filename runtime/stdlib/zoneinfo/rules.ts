// Working out a zone's transitions from the rules of the IANA database, for a host without zone files.
import database from "tzdata/timezone-data.json" with { type: "json" };
import { civilDate, DAY, dayNumber, daysInMonth, modulo, weekdayOf } from "../../host/time/calendar.ts";
import { inferSavings } from "../../host/time/tzif.ts";
import type { Period, YearlyRule, Zone } from "../../host/time/zone.ts";
import { UNTIL_CLOCKS } from "./until-clocks.ts";

/** Amounts are in minutes, and `until` is in milliseconds on the zone's own clock. */
type Era = [west: string, rules: string, format: string, until: string | null];
type Rule = [
  from: string,
  to: string,
  type: string,
  month: string,
  day: string,
  time: [string, string, string, string | null],
  save: string,
  letters: string,
];

interface Database {
  /** A string is the name of another zone. */
  zones: Record<string, Era[] | string>;
  rules: Record<string, Rule[] | undefined>;
}

/** From here on, every zone follows one pair of rules or none. */
const LAST_IRREGULAR_YEAR = 2090;

function data(): Database {
  return database as unknown as Database;
}

export function bundledKeys(): string[] {
  return Object.keys(data().zones);
}

/** When a rule takes effect in a year, on its own clock. */
function ruleTime([, , , monthName, day, [hours, minutes, seconds]]: Rule, year: number): number {
  const month = "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(monthName) / 3 + 1;
  const [, name, relation, bound] = /^(?:last)?([A-Za-z]*)([<>]=)?(\d*)$/.exec(day)!;
  const earliest = dayNumber(
    year,
    month,
    bound === "" ? daysInMonth(year, month) - 6 : Number(bound) - (relation === "<=" ? 6 : 0),
  );
  const date =
    name === "" ? earliest : earliest + modulo("MonTueWedThuFriSatSun".indexOf(name) / 3 - weekdayOf(earliest), 7);
  return date * DAY + Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function toUtc(time: number, clock: string | null | undefined, standard: number, save: number): number {
  return clock === "u" ? time : time - standard - (clock === "s" ? 0 : save);
}

function numericName(offset: number): string {
  const size = Math.abs(offset);
  const digits = [size / 3600, (size / 60) % 60, size % 60].map((part) => `${Math.floor(part)}`.padStart(2, "0"));
  return (offset < 0 ? "-" : "+") + digits.slice(0, size % 60 ? 3 : size % 3600 ? 2 : 1).join("");
}

class ZoneBuilder {
  readonly transitions: number[] = [];
  readonly periods: Period[] = [];
  /** Equal periods are one object, as in a zone file, on which the inferring of savings depends. */
  readonly kinds = new Map<string, Period>();

  period(format: string, standard: number, save: number, letters: string): Period {
    const offset = standard + save;
    const name = (format.split("/")[+(save !== 0)] ?? format)
      .replace("%s", letters === "-" ? "" : letters)
      .replace("%z", numericName(offset));
    const key = `${offset} ${save !== 0} ${name}`;
    if (!this.kinds.has(key)) this.kinds.set(key, { offset, isDst: save !== 0, name, saving: 0 });
    return this.kinds.get(key)!;
  }

  add(time: number, period: Period): void {
    const { transitions, periods } = this;
    const count = transitions.length;
    if (periods.length === 0) return void periods.push(period);
    // A change that clocks would show no later than the one before it takes that one's place.
    if (count > 0 && time + periods[count].offset <= transitions[count - 1] + periods[count - 1].offset)
      periods[count] = period;
    else if (period !== periods[count]) {
      transitions.push(time);
      periods.push(period);
    }
  }
}

function occurrences(rules: Rule[], lastYear: number): [time: number, rule: Rule][] {
  const found: [number, Rule][] = [];
  for (const rule of rules) {
    const end = Math.min(lastYear, rule[1] === "max" ? lastYear : Number(rule[1] === "only" ? rule[0] : rule[1]));
    for (let year = Number(rule[0]); year <= end; year++) found.push([ruleTime(rule, year), rule]);
  }
  return found.sort(([a], [b]) => a - b);
}

function fixedSave(text: string): number {
  const [hours, minutes] = text.split(":").map((part) => Math.abs(Number(part)));
  return text.includes(":") ? (text[0] === "-" ? -60 : 60) * (hours * 60 + minutes) : 0;
}

/** Adds the periods of one era, and gives its end in UTC. */
function addEra(builder: ZoneBuilder, [west, ruleName, format, until]: Era, start: number, clocks: string): number {
  const standard = 0 - Math.round(Number(west) * 60);
  const given = until === null ? Infinity : Number(until) / 1000;
  const [, clock, moreDays = ""] = new RegExp(` ${Math.floor(given / DAY)}([wsu])(\\S*)`).exec(clocks) ?? [];
  const end = given + Number(moreDays) * DAY;
  const lastYear = until === null ? LAST_IRREGULAR_YEAR : civilDate(Math.floor(end / DAY)).year + 1;
  const changes = occurrences(data().rules[ruleName] ?? [], lastYear);
  let save = fixedSave(ruleName);
  let letters = changes.find(([, rule]) => rule[6] === "0")?.[1][7] ?? "";
  let hasStarted = false;
  for (const [local, rule] of changes) {
    const time = toUtc(local, rule[5][3], standard, save);
    if (time >= toUtc(end, clock, standard, save)) break;
    if (time > start && !hasStarted) builder.add(start, builder.period(format, standard, save, letters));
    [save, letters] = [Number(rule[6]) * 60, rule[7]];
    hasStarted = time > start;
    if (hasStarted) builder.add(time, builder.period(format, standard, save, letters));
  }
  if (!hasStarted) builder.add(start, builder.period(format, standard, save, letters));
  return toUtc(end, clock, standard, save);
}

function yearlyRule(builder: ZoneBuilder, [west, ruleName, format]: Era): YearlyRule | undefined {
  const lasting = data().rules[ruleName]?.filter((rule) => rule[1] === "max") ?? [];
  const [start, end] = [lasting.find((rule) => rule[6] !== "0"), lasting.find((rule) => rule[6] === "0")];
  if (start === undefined || end === undefined) return undefined;
  const [offset, saving] = [0 - Math.round(Number(west) * 60), Number(start[6]) * 60];
  return {
    standard: builder.period(format, offset, 0, end[7]),
    daylight: { ...builder.period(format, offset, saving, start[7]), saving },
    transitionsIn: (year) => [
      toUtc(ruleTime(start, year), start[5][3], offset, 0),
      toUtc(ruleTime(end, year), end[5][3], offset, saving),
    ],
  };
}

export function bundledZone(key: string): Zone | undefined {
  if (!Object.hasOwn(data().zones, key)) return undefined;
  const eras = data().zones[key];
  if (typeof eras === "string") return bundledZone(eras);
  const clocks = UNTIL_CLOCKS.split("\n").find((row) => row.startsWith(`${key} `)) ?? "";
  const builder = new ZoneBuilder();
  let start = -Infinity;
  for (const era of eras) start = addEra(builder, era, start, clocks);
  const { transitions, periods } = builder;
  const rule = yearlyRule(builder, eras.at(-1)!);
  // As in a zone file, the yearly rule takes over from the list as soon as it can.
  const isByRule = (at: number): boolean => {
    const which = rule?.transitionsIn(civilDate(Math.floor(transitions[at] / DAY)).year).indexOf(transitions[at]) ?? -1;
    const expected = [rule?.daylight, rule?.standard][which];
    return (
      expected?.name === periods[at + 1].name &&
      expected.offset === periods[at + 1].offset &&
      transitions[at + 1] - transitions[at] < 366 * DAY
    );
  };
  while (transitions.length > 1 && isByRule(transitions.length - 2)) {
    transitions.pop();
    periods.pop();
  }
  inferSavings(periods, [...new Set(periods)].at(-1));
  return { transitions, periods, rule };
}
