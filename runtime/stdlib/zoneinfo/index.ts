// The `zoneinfo` module.
import { func, linked, nativeModule, tuple, type Value, writeOwn } from "../../core/index.ts";
import { host } from "../../modules/index.ts";
import { setOf } from "../../types/set/set.ts";
import { datetimeType } from "../datetime/datetime.ts";
import { fromTimestamp } from "../datetime/instants.ts";
import { availableKeys, invalidPathType, notFoundType, setSearchPath } from "./sources.ts";
import { zoneInfoType } from "./zone-info.ts";

export default nativeModule("zoneinfo", (module) => [
  { TZPATH: tuple([...setSearchPath(null)]) },
  linked({
    __all__: [
      "ZoneInfo",
      "reset_tzpath",
      "available_timezones",
      "TZPATH",
      "ZoneInfoNotFoundError",
      "InvalidTZPathWarning",
    ],
    ZoneInfo: zoneInfoType,
    ZoneInfoNotFoundError: notFoundType,
    InvalidTZPathWarning: invalidPathType,
    available_timezones: func("", () => setOf(availableKeys())),
    reset_tzpath: func("to?", (to: Value = null) => writeOwn(module, "TZPATH", tuple([...setSearchPath(to)]))),
  }),
  host.strict
    ? {}
    : linked({
        from_timestamp: func("seconds, tz", (seconds: Value, zone: Value) =>
          fromTimestamp(datetimeType, seconds, zone),
        ),
      }),
]);
