// Data classes, whose methods are made without `exec`.
import {
  callWith,
  computed,
  findattr,
  func,
  getattr,
  isType,
  type Keywords,
  linked,
  type Member,
  nativeModule,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../core/index.ts";
import { realFields } from "../dataclasses/collect.ts";
import { dataclass } from "../dataclasses/decorator.ts";
import {
  CLASS_VARIABLE,
  field,
  FIELD,
  FIELD_OPTIONS,
  fieldType,
  FROM_FACTORY,
  frozenInstanceErrorType,
  INIT_VARIABLE,
  initVarType,
  KW_ONLY,
  MISSING,
  missingType,
  OPTION_NAMES,
  parametersType,
} from "../dataclasses/field.ts";
import { replaceFields } from "../dataclasses/methods.ts";
import { getStateMethod, setStateMethod } from "../dataclasses/slots.ts";
import { importModule } from "../modules/index.ts";
import { objectType } from "../types/object/type.ts";

function isDataclassInstance(value: Value): boolean {
  return findattr(typeOf(value), "__dataclass_fields__") !== undefined;
}

function replace(instance: Value, changes: Keywords): Value {
  if (!isDataclassInstance(instance)) throw typeError("replace() should be called on dataclass instances");
  return replaceFields(instance, changes);
}

/** A function of a Python module that has imports of its own, and so loads at the first call. */
function writtenIn(load: () => Value, name: string): Member {
  return func("*args, **kwargs", (args: Value[], keywords: Keywords) =>
    callWith(getattr(load(), name), args, keywords),
  );
}

export default nativeModule("dataclasses", () =>
  linked({
    __all__: computed(() =>
      "dataclass field Field FrozenInstanceError InitVar KW_ONLY MISSING fields asdict astuple make_dataclass replace is_dataclass".split(
        " ",
      ),
    ),
    dataclass: func(`cls?, /, *, ${OPTION_NAMES.join("?, ")}?, **extensions`, dataclass),
    field: func(`*, ${FIELD_OPTIONS}`, field),
    fields: func("class_or_instance", (owner: Value) => tuple(realFields(owner))),
    is_dataclass: func(
      "obj",
      (value: Value) => findattr(isType(value) ? value : typeOf(value), "__dataclass_fields__") !== undefined,
    ),
    replace: func("obj, /, **changes", replace),
    asdict: writtenIn(() => importModule("_dataclass_conversion"), "asdict"),
    astuple: writtenIn(() => importModule("_dataclass_conversion"), "astuple"),
    make_dataclass: writtenIn(() => importModule("_dataclass_making"), "make_dataclass"),
    Field: fieldType,
    FrozenInstanceError: frozenInstanceErrorType,
    InitVar: initVarType,
    KW_ONLY,
    MISSING,

    // Private, but serialisation libraries use them.
    _DataclassParams: parametersType,
    _FIELD: FIELD,
    _FIELD_CLASSVAR: CLASS_VARIABLE,
    _FIELD_INITVAR: INIT_VARIABLE,
    _FIELDS: "__dataclass_fields__",
    _HAS_DEFAULT_FACTORY: FROM_FACTORY,
    _MISSING_TYPE: missingType,
    _PARAMS: "__dataclass_params__",
    _POST_INIT_NAME: "__post_init__",
    _dataclass_getstate: computed(() => getStateMethod(objectType)),
    _dataclass_setstate: computed(() => setStateMethod(objectType)),
    _is_dataclass_instance: func("obj", isDataclassInstance),
  }),
);
