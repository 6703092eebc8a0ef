// Enumerations. Flags and the rarer tools are in Python, and a bundle has them only if it mentions them.
import { computed, func, linked, type Member, nativeModule, str, type Value } from "../core/index.ts";
import { deferMembers, definedIn } from "../core/module-members.ts";
import { defineClasses, defineEnum, strEnumMembers } from "../enum/classes.ts";
import { isDescriptor, isDunder, isPrivate, isSunder } from "../enum/namespace.ts";
import { enumPropertyType } from "../enum/property.ts";
import { importModule } from "../modules/index.ts";
import { intType } from "../types/int/type.ts";
import { strType } from "../types/str/type.ts";

const flags = (): Member => definedIn(() => importModule("_enum_flags"));
const tools = (): Member => definedIn(() => importModule("_enum_tools"));

const PUBLIC =
  "EnumType EnumMeta EnumDict Enum IntEnum StrEnum Flag IntFlag ReprEnum auto unique property verify member nonmember " +
  "FlagBoundary STRICT CONFORM EJECT KEEP global_flag_repr global_enum_repr global_str global_enum " +
  "EnumCheck CONTINUOUS NAMED_FLAGS UNIQUE pickle_by_global_name pickle_by_enum_name";

export default nativeModule("enum", (module) => {
  const { auto, member, nonmember, EnumDict, EnumType, Enum, ReprEnum } = defineClasses();
  const own = linked({
    __all__: computed(() => PUBLIC.split(" ")),
    auto,
    member,
    nonmember,
    property: enumPropertyType,
    EnumDict,
    _EnumDict: EnumDict,
    EnumType,
    EnumMeta: EnumType,
    Enum,
    ReprEnum,
    IntEnum: computed(() =>
      defineEnum("IntEnum", [intType, ReprEnum], { __doc__: "An enum whose members are ints too." }),
    ),
    StrEnum: computed(() => defineEnum("StrEnum", [strType, ReprEnum], strEnumMembers())),
    _is_descriptor: func("obj", isDescriptor),
    _is_dunder: func("name", (name: Value) => isDunder(str(name))),
    _is_sunder: func("name", (name: Value) => isSunder(str(name))),
    _is_private: func("cls_name, name", (className: Value, name: Value) => isPrivate(str(className), str(name))),
  });
  const inPython = linked({
    Flag: flags(),
    IntFlag: flags(),
    FlagBoundary: flags(),
    STRICT: flags(),
    CONFORM: flags(),
    EJECT: flags(),
    KEEP: flags(),
    show_flag_values: flags(),
    _iter_bits_lsb: flags(),

    unique: definedIn(() => importModule("_enum_unique")),
    verify: tools(),
    EnumCheck: tools(),
    CONTINUOUS: tools(),
    NAMED_FLAGS: tools(),
    UNIQUE: tools(),
    global_enum: tools(),
    global_enum_repr: definedIn(() => importModule("_enum_global_names")),
    global_flag_repr: definedIn(() => importModule("_enum_global_names")),
    global_str: definedIn(() => importModule("_enum_global_names")),
    pickle_by_enum_name: tools(),
    pickle_by_global_name: tools(),
    _reduce_ex_by_global_name: tools(),
    _make_class_unpicklable: tools(),
    _simple_enum: tools(),
    _test_simple_enum: tools(),
  });
  return [own, deferMembers(module, inPython)];
});
