// `ZoneInfo`.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  constructor,
  forEach,
  getattr,
  getter,
  linked,
  type Member,
  method,
  newError,
  PyObject,
  type PyType,
  repr,
  str,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { fspath } from "../../host/files/paths.ts";
import { parseZoneFile } from "../../host/time/tzif.ts";
import { type Period, periodAtInstant, periodAtWallTime, type Zone } from "../../host/time/zone.ts";
import { sysModules } from "../../modules/index.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { duration } from "../datetime/durations.ts";
import { shifted } from "../datetime/instants.ts";
import { tzinfoType } from "../datetime/tzinfo.ts";
import { PyDateTime } from "../datetime/values.ts";
import { findZone } from "./sources.ts";

class ZoneInfo extends PyObject {
  declare readonly zone: Zone;
  declare readonly key: Value;
  /** Whether it came from the cache, or the repr of the file that it came from. */
  declare readonly origin: boolean | string;

  constructor(zone: Zone, key: Value, origin: boolean | string) {
    super();
    this.zone = zone;
    this.key = key;
    this.origin = origin;
  }

  get cls(): PyType {
    return zoneInfoType;
  }
}

const caches = new WeakMap<PyType, PyDict>();

function cacheOf(cls: PyType): PyDict {
  if (!caches.has(cls)) caches.set(cls, new PyDict());
  return caches.get(cls)!;
}

function load(cls: PyType, key: Value, isCached: boolean): Value {
  return allocate(cls, ZoneInfo, findZone(str(fspath(key))), key, isCached);
}

function cached(cls: PyType, key: Value): Value {
  const cache = cacheOf(cls);
  if (!cache.has(key)) cache.set(key, load(cls, key, true));
  return cache.get(key)!;
}

/** Without a date, only a zone that never changed has an answer. */
function ofPeriod(read: (period: Period) => Value): Member {
  return method("dt, /", ({ zone }: ZoneInfo, moment: Value) => {
    if (moment instanceof PyDateTime) return read(periodAtWallTime(zone, moment.wall, moment.fold === 1));
    if (moment !== null) throw typeError(`dt must be a datetime or None, not ${typeName(moment)}`);
    return zone.rule === undefined && new Set(zone.periods).size === 1 ? read(zone.periods[0]) : null;
  });
}

function fromUtc(self: ZoneInfo, moment: Value): Value {
  if (!(moment instanceof PyDateTime)) throw typeError("fromutc: argument must be a datetime");
  if (moment.tzinfo !== self) throw valueError("fromutc: dt.tzinfo is not self");
  const [{ offset }, fold] = periodAtInstant(self.zone, moment.wall);
  return shifted(moment, offset, 0, self, +fold);
}

function describe(self: ZoneInfo): string {
  return self.key === null ? `${typeName(self)}.from_file(${self.origin})` : `${typeName(self)}(key=${repr(self.key)})`;
}

function reduce(self: ZoneInfo): Value {
  if (typeof self.origin === "boolean") return tuple([getattr(self, "_unpickle"), tuple([self.key, +self.origin])]);
  const pickle = sysModules().get("pickle");
  const message = "Cannot pickle a ZoneInfo file from a file stream.";
  throw pickle ? newError(getattr(pickle, "PicklingError") as PyType, message) : typeError(message);
}

export const zoneInfoType: PyType = builtinType(
  "zoneinfo.ZoneInfo",
  () => ({
    bases: [tzinfoType],
    weakrefable: true,
    members: linked({
      __new__: constructor("key", cached),
      __repr__: method("", describe),
      __str__: method("", (self: ZoneInfo) => (self.key === null ? describe(self) : self.key)),
      __reduce__: method("", reduce),
      _unpickle: classMethod("key, from_cache, /", (cls: PyType, key: Value, isCached: Value) =>
        truth(isCached) ? cls(key) : load(cls, key, false),
      ),
      no_cache: classMethod("key", (cls: PyType, key: Value) => load(cls, key, false)),
      from_file: classMethod("file_obj, /, key?", (cls: PyType, file: Value, key: Value = null) =>
        allocate(cls, ZoneInfo, parseZoneFile(requireBuffer(callMethod(file, "read"))), key, repr(file)),
      ),
      clear_cache: classMethod("*, only_keys?", (cls: PyType, keys: Value = null) => {
        if (keys === null) caches.delete(cls);
        else forEach(keys, (key) => cacheOf(cls).delete(key));
      }),
      key: getter((self: ZoneInfo) => self.key),
      utcoffset: ofPeriod(({ offset }) => duration(0, offset, 0)),
      dst: ofPeriod(({ saving }) => duration(0, saving, 0)),
      tzname: ofPeriod(({ name }) => name),
      fromutc: method("dt, /", fromUtc),
    }),
  }),
  ZoneInfo,
);
