// What `isocalendar` gives: a named tuple that pickles as a plain one.
import { builtinType, constructor, getter, method, type PyType, tuple, type Value } from "../../core/index.ts";
import { allocateTuple, tupleType } from "../../types/tuple/type.ts";
import { field } from "./fields.ts";

const isoCalendarDateType: PyType = builtinType("datetime.IsoCalendarDate", () => ({
  bases: [tupleType],
  final: true,
  members: {
    __new__: constructor("year, week, weekday", (_cls: PyType, year: Value, week: Value, weekday: Value) =>
      isoCalendarDate(field(year, 0), field(week, 0), field(weekday, 0)),
    ),
    __repr__: method(
      "",
      ([year, week, weekday]: number[]) => `datetime.IsoCalendarDate(year=${year}, week=${week}, weekday=${weekday})`,
    ),
    __reduce__: method("", (self: Value[]) => tuple([tupleType, tuple([tuple([...self])])])),
    year: getter((self: Value[]) => self[0]),
    week: getter((self: Value[]) => self[1]),
    weekday: getter((self: Value[]) => self[2]),
  },
}));

export function isoCalendarDate(year: number, week: number, weekday: number): Value {
  return allocateTuple(isoCalendarDateType, [year, week, weekday]);
}
