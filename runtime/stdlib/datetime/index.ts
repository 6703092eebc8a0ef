// The `datetime` module.
import { computed, linked, nativeModule, tuple } from "../../core/index.ts";
import { dateType } from "./date.ts";
import { datetimeType } from "./datetime.ts";
import { MAXYEAR } from "./fields.ts";
import { timeType } from "./time.ts";
import { timedeltaType } from "./timedelta.ts";
import { timezoneType, utc } from "./timezone.ts";
import { tzinfoType } from "./tzinfo.ts";

export default nativeModule("datetime", () =>
  linked({
    __all__: computed(() => tuple("date datetime time timedelta timezone tzinfo MINYEAR MAXYEAR UTC".split(" "))),
    MINYEAR: 1,
    MAXYEAR,
    UTC: computed(utc),
    date: dateType,
    datetime: datetimeType,
    time: timeType,
    timedelta: timedeltaType,
    timezone: timezoneType,
    tzinfo: tzinfoType,
  }),
);
