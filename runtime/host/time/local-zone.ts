// The host's own time zone. It is found as the C library finds it, or else by asking the JavaScript engine.
import { toZonedTime } from "date-fns-tz/toZonedTime";
import { findNodeModule, nodeProcess } from "../node.ts";
import { DAY, epochSeconds } from "./calendar.ts";
import { parsePosixZone } from "./posix-zone.ts";
import { parseZoneFile } from "./tzif.ts";
import { fixedZone, type Period, periodAtInstant, type Zone } from "./zone.ts";

type LocalZone = (seconds: number) => Period;

/** Years 1 to 9999. The engine has no data beyond them. */
const [EARLIEST, LATEST] = [-62135500000, 253402200000];

/** A browser, Windows, and a container without zone files have only this. It may throw RangeError for a bad name. */
function engineZone(timeZone: string | undefined): LocalZone {
  const names = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" });
  const key = names.resolvedOptions().timeZone;
  const offsetAt = (seconds: number): number => {
    // The fields of the result are wrong only inside a gap of the host's zone, where its own clocks never are.
    const wall = toZonedTime(seconds * 1000, key);
    const [year, month, day] = [wall.getFullYear(), wall.getMonth() + 1, wall.getDate()];
    return (
      epochSeconds({ year, month, day, hour: wall.getHours(), minute: wall.getMinutes(), second: wall.getSeconds() }) -
      seconds
    );
  };
  return (given) => {
    const seconds = Math.max(EARLIEST + 200 * DAY, Math.min(given, LATEST - 200 * DAY));
    const offset = offsetAt(seconds);
    const lower = (sign: number): number =>
      Math.min(...[60, 120, 180, 240].map((days) => offsetAt(seconds + sign * days * DAY)));
    const saving = Math.max(0, offset - Math.max(lower(-1), lower(1)));
    const name = names.formatToParts(seconds * 1000).find(({ type }) => type === "timeZoneName")!.value;
    return { offset, isDst: saving > 0, name, saving };
  };
}

function readZoneFile(path: string): Zone | undefined {
  try {
    return parseZoneFile(findNodeModule("fs")!.readFileSync(path));
  } catch {
    return undefined;
  }
}

function findLocalZone(): LocalZone {
  const { TZ, TZDIR = "/usr/share/zoneinfo" } = nodeProcess()?.env ?? {};
  const name = TZ?.replace(/^:/, "");
  let zone = readZoneFile(name === undefined ? "/etc/localtime" : name[0] === "/" ? name : `${TZDIR}/${name}`);
  // Daylight saving time without dates follows the rules of the United States.
  if (name !== undefined) zone ??= parsePosixZone(name) ?? parsePosixZone(`${name},M3.2.0,M11.1.0`);
  if (zone === undefined) {
    try {
      return engineZone(name);
    } catch {
      zone = fixedZone(0, /^[A-Za-z]{3,}/.exec(name ?? "")?.[0] ?? "UTC");
    }
  }
  const found = zone;
  return (seconds) => periodAtInstant(found, seconds)[0];
}

let current: LocalZone | undefined;

/** Makes the next question read the TZ variable again. */
export function forgetLocalZone(): void {
  current = undefined;
}

export function localPeriod(seconds: number): Period {
  return (current ??= findLocalZone())(seconds);
}

/** The instant at which local clocks show this time. In a fold or a gap, `fold` takes the offset after the change. */
export function localInstant(wall: number, fold: boolean): number {
  const guess = localPeriod(wall - localPeriod(wall).offset).offset;
  const [before, after] = [-DAY, DAY].map((away) => localPeriod(wall - guess + away).offset);
  const candidates = fold ? [after, guess, before] : [before, guess, after];
  return wall - (candidates.find((offset) => localPeriod(wall - offset).offset === offset) ?? candidates[0]);
}
