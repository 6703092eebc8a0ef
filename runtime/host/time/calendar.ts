// The proleptic Gregorian calendar. Day 0 is 1970-01-01.

export const DAY = 86400;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 ? 28 + +isLeapYear(year) : 30 + ((month + (month >> 3)) & 1);
}

// Years are counted from March below, which puts the leap day last.
const MARCH_OF_YEAR_0 = -719468;

function daysBeforeMarch(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400) + MARCH_OF_YEAR_0;
}

/** `day` may lie outside the month. */
export function dayNumber(year: number, month: number, day: number): number {
  const sinceMarch = month > 2 ? month - 3 : month + 9;
  return daysBeforeMarch(month > 2 ? year : year - 1) + (((153 * sinceMarch + 2) / 5) | 0) + day - 1;
}

export function civilDate(days: number): CivilDate {
  let year = Math.floor((days - MARCH_OF_YEAR_0 + 2) / 365.2425);
  if (daysBeforeMarch(year) > days) year--;
  const dayOfYear = days - daysBeforeMarch(year);
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * sinceMarch + 2) / 5) | 0) + 1;
  return sinceMarch < 10 ? { year, month: sinceMarch + 3, day } : { year: year + 1, month: sinceMarch - 9, day };
}

/** Monday is 0. */
export function weekdayOf(days: number): number {
  return modulo(days + 3, 7);
}

export function civilTime(seconds: number): CivilTime {
  const days = Math.floor(seconds / DAY);
  const { year, month, day } = civilDate(days);
  const rest = seconds - days * DAY;
  return { year, month, day, hour: (rest / 3600) | 0, minute: ((rest / 60) | 0) % 60, second: rest % 60 };
}

export function epochSeconds({ year, month, day, hour, minute, second }: CivilTime): number {
  return dayNumber(year, month, day) * DAY + hour * 3600 + minute * 60 + second;
}

/** The ISO year and week of a day: those of the Thursday of its week. */
export function isoWeek(days: number): [year: number, week: number] {
  const thursday = days - weekdayOf(days) + 3;
  const { year } = civilDate(thursday);
  return [year, Math.floor((thursday - dayNumber(year, 1, 1)) / 7) + 1];
}
