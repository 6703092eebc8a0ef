// `typing`. Every name is linked and built by itself, and the rarest are Python modules in `_typinglib`.
import {
  attributeError,
  builtin,
  computed,
  func,
  getattr,
  linked,
  Member,
  type Members,
  nativeModule,
  type PyModule,
  repr,
  str,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import { deferMembers } from "../../core/module-members.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { host } from "../../modules/index.ts";
import { forwardRefType } from "../../types/annotations/forward-ref.ts";
import { bytesType } from "../../types/bytes/type.ts";
import { genericAliasType } from "../../types/generic-alias.ts";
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
import { decorators } from "./decorators.ts";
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
import { argumentsOf, originOf } from "./introspection.ts";
import { anyMetaType, anyType, newTypeType } from "./named-types.ts";
import { namedTuples } from "./named-tuple.ts";
import { protocols } from "./protocol.ts";
import { pythonParts } from "./python-parts.ts";
import { standardAliases } from "./standard-aliases.ts";
import { typedDicts } from "./typed-dict.ts";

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
    get_args: func("tp", argumentsOf),
    get_origin: func("tp", originOf),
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
const internalMembers = (module: PyModule): Members =>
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
    GenericAlias: genericAliasType,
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
    __getattr__: func("name, /", (name: Value) => {
      if (name !== "_collect_parameters") throw attributeError(`module 'typing' has no attribute ${repr(name)}`);
      warn(
        deprecationWarningType,
        "The private _collect_parameters function is deprecated and will be removed in a future version of Python.",
      );
      return getattr(module, "_collect_type_parameters");
    }),
    _ASSERT_NEVER_REPR_MAX_LENGTH: 100,
    _cleanups: computed(() => [builtin("cache_clear", "", clearSubscriptCache)]),
    _collect_type_parameters: func("args, *, enforce_default_ordering?", (args: Value) =>
      collectParameters(asItems(args)),
    ),
    _generic_class_getitem: func("cls, args", subscriptClass),
    _is_param_expr: func("arg", isParameterList),
    _type_check: func("arg, msg, is_argument?, module?, *, allow_special_forms?, owner?", checkTypeFromPython),
    _type_convert: func("arg, module?", (arg: Value, module?: Value) => toType(arg, { module })),
    _type_repr: func("obj", argumentRepr),
    _warn_deprecated: func("message, stacklevel?", (message: Value, level: number = 2) =>
      warn(deprecationWarningType, str(message), level),
    ),
  });

const extensionMembers = (): Members => linked({ Template: templateType });

export default nativeModule("typing", (module) => {
  const eager = [publicMembers(), decorators(module), protocols(module), namedTuples(module), typedDicts(module)];
  const deferred = [standardAliases(), pythonParts()];
  const names = [...eager, ...deferred].flatMap((table) => Object.keys(table));
  return [
    { __all__: names.filter((name) => !/^(_|EXCLUDED_|NamedTupleMeta)/.test(name)) },
    ...eager,
    ...deferred.map((table) => deferMembers(module, table)),
    internalMembers(module),
    host.strict ? {} : extensionMembers(),
  ];
});
