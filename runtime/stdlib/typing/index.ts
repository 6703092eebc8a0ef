// `typing`. Every name is linked and built by itself, and the larger features are Python modules in `_typinglib`.
import {
  builtin,
  computed,
  func,
  linked,
  Member,
  type Members,
  type ModuleFactory,
  str,
  truth,
  tuple,
  type Value,
  writeOwn,
} from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { host, importModule } from "../../modules/index.ts";
import { forwardRefType } from "../../types/annotations/forward-ref.ts";
import { bytesType } from "../../types/bytes/type.ts";
import { strType } from "../../types/str/type.ts";
import { templateType } from "../../types/template.ts";
import { baseAliasType } from "../../types/typing/alias-base.ts";
import { isParameterList } from "../../types/typing/binding.ts";
import { clearSubscriptCache } from "../../types/typing/cache.ts";
import { genericType, subscriptClass } from "../../types/typing/generic.ts";
import { Deferred } from "../../types/typing/lazy.ts";
import { NoDefault } from "../../types/typing/no-default.ts";
import { paramSpecArgsType, paramSpecKwargsType } from "../../types/typing/param-spec-parts.ts";
import { asItems, sealedType, specialFormType } from "../../types/typing/special-form.ts";
import { aliasType, argumentRepr } from "../../types/typing/subscripted-alias.ts";
import { collectParameters } from "../../types/typing/substitution.ts";
import { typeAliasType } from "../../types/typing/type-alias.ts";
import { checkType, toType } from "../../types/typing/type-check.ts";
import { unpackAliasType, unpackForm } from "../../types/typing/unpack.ts";
import { paramSpecType, TypeVar, typeVarTupleType, typeVarType } from "../../types/typing/variables.ts";
import { unionType } from "../../types/union.ts";
import { bareAliasType, callableAliasType } from "./bare-aliases.ts";
import {
  annotatedAliasType,
  annotatedForm,
  bareForm,
  concatenateAliasType,
  concatenateForm,
  literalAliasType,
  literalForm,
  optionalForm,
  wrapperForm,
} from "./forms.ts";
import { annotatedNames, argumentsOf, originOf, storedAttribute } from "./introspection.ts";
import { from, lazyModule } from "./lazy-module.ts";
import { anyMetaType, anyType, newTypeType } from "./named-types.ts";
import { standardAliases } from "./standard-aliases.ts";

const decorators = (): Value => importModule("_typinglib.decorators");
const hints = (): Value => importModule("_typinglib.hints");
const namedTuples = (): Value => importModule("_typinglib.named_tuple");
const overloads = (): Value => importModule("_typinglib.overloads");
const protocols = (): Value => importModule("_typinglib.protocol");
const streams = (): Value => importModule("_typinglib.streams");
const supports = (): Value => importModule("_typinglib.supports");
const typedDicts = (): Value => importModule("_typinglib.typed_dict");
const legacy = (): Value => importModule("_typinglib.legacy");

function variable(variance: string, ...constraints: Value[]): Member {
  return new Member((name) => {
    const made = Object.assign(new TypeVar(name, undefined), { variance });
    if (constraints.length > 0) made.constraints = new Deferred(undefined, tuple(constraints));
    return made;
  });
}

const publicMembers = (): Members =>
  linked({
    TYPE_CHECKING: false,
    Any: computed(anyType),
    AnyStr: variable("~", bytesType, strType),
    ForwardRef: forwardRefType,
    Generic: genericType,
    NewType: newTypeType,
    NoDefault,
    ParamSpec: paramSpecType,
    ParamSpecArgs: paramSpecArgsType,
    ParamSpecKwargs: paramSpecKwargsType,
    Text: strType,
    TypeAliasType: typeAliasType,
    TypeVar: typeVarType,
    TypeVarTuple: typeVarTupleType,
    Union: unionType,
    Annotated: computed(annotatedForm),
    Concatenate: new Member(concatenateForm),
    Literal: new Member(literalForm),
    Optional: new Member(optionalForm),
    Unpack: computed(unpackForm),
    LiteralString: new Member(bareForm),
    Never: new Member(bareForm),
    NoReturn: new Member(bareForm),
    Self: new Member(bareForm),
    TypeAlias: new Member(bareForm),
    ClassVar: new Member((name) => wrapperForm(name, true)),
    Final: new Member((name) => wrapperForm(name, true)),
    NotRequired: new Member((name) => wrapperForm(name)),
    ReadOnly: new Member((name) => wrapperForm(name)),
    Required: new Member((name) => wrapperForm(name)),
    TypeGuard: new Member((name) => wrapperForm(name)),
    TypeIs: new Member((name) => wrapperForm(name)),
    cast: func("typ, val", (_type: Value, value: Value) => value),
    assert_type: func("val, typ, /", (value: Value) => value),
    get_args: func("tp", argumentsOf),
    get_origin: func("tp", originOf),
    assert_never: from(decorators),
    dataclass_transform: from(decorators),
    final: from(decorators),
    no_type_check: from(decorators),
    override: from(decorators),
    reveal_type: from(decorators),
    no_type_check_decorator: from(legacy),
    evaluate_forward_ref: from(hints),
    get_type_hints: from(hints),
    NamedTuple: from(namedTuples),
    clear_overloads: from(overloads),
    get_overloads: from(overloads),
    overload: from(overloads),
    Protocol: from(protocols),
    get_protocol_members: from(protocols),
    is_protocol: from(protocols),
    runtime_checkable: from(protocols),
    BinaryIO: from(streams),
    IO: from(streams),
    TextIO: from(streams),
    SupportsAbs: from(supports),
    SupportsBytes: from(supports),
    SupportsComplex: from(supports),
    SupportsFloat: from(supports),
    SupportsIndex: from(supports),
    SupportsInt: from(supports),
    SupportsRound: from(supports),
    TypedDict: from(typedDicts),
    is_typeddict: from(typedDicts),
  });

function checkTypeFromPython(
  arg: Value,
  message: Value,
  isArgument: Value = true,
  module?: Value,
  qualifiers: Value = false,
  owner?: Value,
): Value {
  return checkType(arg, str(message), {
    isArgument: truth(isArgument),
    allowsQualifiers: truth(qualifiers),
    module,
    owner,
  });
}

/** Not in `__all__`. Packages such as `typing_extensions` rely on these names of CPython's, and `_typinglib` on a few more. */
const internalMembers = (): Members =>
  linked({
    T: variable("~"),
    KT: variable("~"),
    VT: variable("~"),
    T_co: variable("+"),
    V_co: variable("+"),
    VT_co: variable("+"),
    T_contra: variable("-"),
    _AnnotatedAlias: annotatedAliasType,
    _AnyMeta: anyMetaType,
    _BaseGenericAlias: baseAliasType,
    _CallableGenericAlias: callableAliasType,
    _ConcatenateGenericAlias: concatenateAliasType,
    _Final: sealedType,
    _GenericAlias: aliasType,
    _LiteralGenericAlias: literalAliasType,
    _SpecialForm: specialFormType,
    _SpecialGenericAlias: bareAliasType,
    _UnpackGenericAlias: unpackAliasType,
    _alias: bareAliasType,
    _ASSERT_NEVER_REPR_MAX_LENGTH: 100,
    _cleanups: computed(() => [builtin("cache_clear", "", clearSubscriptCache)]),
    _caller_module: func("depth, /", (depth: number) => callerModuleName(depth) ?? "__main__"),
    _collect_type_parameters: func("args, *, enforce_default_ordering?", (args: Value) =>
      collectParameters(asItems(args)),
    ),
    _generic_class_getitem: func("cls, args", subscriptClass),
    _is_param_expr: func("arg", isParameterList),
    _stored_attribute: func("obj, name, default, /", storedAttribute),
    _type_check: func("arg, msg, is_argument?, module?, *, allow_special_forms?, owner?", checkTypeFromPython),
    _type_convert: func("arg, module?", (arg: Value, module?: Value) => toType(arg, { module })),
    _type_repr: func("obj", argumentRepr),
    _annotated_names: func("cls, /", annotatedNames),
    _warn_deprecated: func("message, stacklevel?", (message: Value, level: number = 2) =>
      warn(deprecationWarningType, str(message), level),
    ),
    _eval_type: from(hints),
    _strip_annotations: from(hints),
    _tp_cache: from(legacy),
    _UnionGenericAlias: from(legacy),
    NamedTupleMeta: from(namedTuples),
    _overload_dummy: from(overloads),
    _overload_registry: from(overloads),
    EXCLUDED_ATTRIBUTES: from(protocols),
    _ProtocolMeta: from(protocols),
    _get_protocol_attrs: from(protocols),
    _no_init_or_replace_init: from(protocols),
    _TypedDictMeta: from(typedDicts),
  });

const extensionMembers = (): Members => linked({ Template: templateType });

const typing: ModuleFactory = (module) => {
  const exported = [publicMembers(), standardAliases()];
  lazyModule("typing", () => [...exported, internalMembers(), ...(host.strict ? [] : [extensionMembers()])])(module);
  writeOwn(
    module,
    "__all__",
    exported.flatMap((table) => Object.keys(table)),
  );
};

export default typing;
