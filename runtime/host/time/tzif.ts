// The binary zone files of RFC 8536, which the C library and CPython's `zoneinfo` both read.
import { valueError } from "../../core/index.ts";
import { parsePosixZone } from "./posix-zone.ts";
import type { Period, Zone } from "./zone.ts";

const HEADER_SIZE = 44;

/**
 * A zone file says whether a period is daylight saving time, but not by how much. As in CPython, that is the change
 * from the standard time next to its first use that has one, and else an hour.
 */
export function inferSavings(periods: Period[], lastType?: Period): void {
  for (let at = 2; at < periods.length; at++) {
    const period = periods[at];
    if (!period.isDst || period.saving !== 0) continue;
    const neighbours = period === lastType ? [periods[at - 1]] : [periods[at - 1], periods[at + 1]];
    const standard = neighbours.find((other) => other !== undefined && !other.isDst && other.offset !== period.offset);
    if (standard !== undefined) period.saving = period.offset - standard.offset;
  }
  for (const period of periods) if (period.isDst) period.saving ||= 3600;
}

function parseBlock(data: Uint8Array, timeSize: 4 | 8): Zone {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const [universal, standard, leaps, times, types, characters] = [0, 1, 2, 3, 4, 5].map((at) =>
    view.getUint32(20 + 4 * at),
  );
  const typesAt = HEADER_SIZE + times * (timeSize + 1);
  const namesAt = typesAt + types * 6;
  const rest = data.subarray(namesAt + characters + leaps * (timeSize + 4) + standard + universal);
  // From version 2 on, the same follows again with 64-bit times.
  if (timeSize === 4 && data[4] !== 0) return parseBlock(rest, 8);
  const text = (start: number): string => new TextDecoder().decode(data.subarray(start, data.indexOf(0, start)));
  const kinds = Array.from({ length: types }, (_, kind): Period => {
    const at = typesAt + kind * 6;
    return { offset: view.getInt32(at), isDst: data[at + 4] !== 0, name: text(namesAt + data[at + 5]), saving: 0 };
  });
  const transitions = Array.from({ length: times }, (_, at) =>
    timeSize === 4 ? view.getInt32(HEADER_SIZE + 4 * at) : Number(view.getBigInt64(HEADER_SIZE + 8 * at)),
  );
  const periods = [
    kinds.find((kind) => !kind.isDst) ?? kinds[0],
    ...Array.from(data.subarray(typesAt - times, typesAt), (kind) => kinds[kind]),
  ];
  if (periods.includes(undefined!, 1)) throw valueError("Invalid transition index found while reading");
  if (types > 0) inferSavings(periods, kinds.at(-1));
  const footer = timeSize === 4 ? "" : new TextDecoder().decode(rest).split("\n")[1];
  if (!footer) {
    if (types === 0) throw valueError("No time zone information found.");
    return { transitions, periods: times === 0 ? [kinds.at(-1)!] : periods };
  }
  const future = parsePosixZone(footer);
  if (future === undefined) throw valueError(`Invalid TZ string: ${footer}`);
  if (times === 0) return future;
  return { transitions, periods, rule: future.rule };
}

export function parseZoneFile(data: Uint8Array): Zone {
  if (String.fromCharCode(...data.subarray(0, 4)) !== "TZif") throw valueError("Invalid TZif file: magic not found");
  try {
    return parseBlock(data, 4);
  } catch (error) {
    throw error instanceof RangeError ? valueError("Invalid TZif file: unexpected end of file") : error;
  }
}
