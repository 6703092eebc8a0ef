// Which module of `_typinglib` defines each of the names that are written in Python.
import { linked, type Members, type Value } from "../../core/index.ts";
import { definedIn } from "../../core/module-members.ts";
import { importModule } from "../../modules/index.ts";

const decorators = (): Value => importModule("_typinglib.decorators");
const hints = (): Value => importModule("_typinglib.hints");
const legacy = (): Value => importModule("_typinglib.legacy");
const namedTuples = (): Value => importModule("_typinglib.named_tuple");
const overloads = (): Value => importModule("_typinglib.overloads");
const protocols = (): Value => importModule("_typinglib.protocol");
const streams = (): Value => importModule("_typinglib.streams");
const supports = (): Value => importModule("_typinglib.supports");
const typedDicts = (): Value => importModule("_typinglib.typed_dict");

export const publicPythonMembers = (): Members =>
  linked({
    assert_never: definedIn(decorators),
    dataclass_transform: definedIn(decorators),
    final: definedIn(decorators),
    no_type_check: definedIn(decorators),
    override: definedIn(decorators),
    reveal_type: definedIn(decorators),
    no_type_check_decorator: definedIn(legacy),
    evaluate_forward_ref: definedIn(hints),
    get_type_hints: definedIn(hints),
    NamedTuple: definedIn(namedTuples),
    clear_overloads: definedIn(overloads),
    get_overloads: definedIn(overloads),
    overload: definedIn(overloads),
    Protocol: definedIn(protocols),
    get_protocol_members: definedIn(protocols),
    is_protocol: definedIn(protocols),
    runtime_checkable: definedIn(protocols),
    BinaryIO: definedIn(streams),
    IO: definedIn(streams),
    TextIO: definedIn(streams),
    SupportsAbs: definedIn(supports),
    SupportsBytes: definedIn(supports),
    SupportsComplex: definedIn(supports),
    SupportsFloat: definedIn(supports),
    SupportsIndex: definedIn(supports),
    SupportsInt: definedIn(supports),
    SupportsRound: definedIn(supports),
    TypedDict: definedIn(typedDicts),
    is_typeddict: definedIn(typedDicts),
  });

export const internalPythonMembers = (): Members =>
  linked({
    _eval_type: definedIn(hints),
    _strip_annotations: definedIn(hints),
    _tp_cache: definedIn(legacy),
    _UnionGenericAlias: definedIn(legacy),
    NamedTupleMeta: definedIn(namedTuples),
    _overload_dummy: definedIn(overloads),
    _overload_registry: definedIn(overloads),
    EXCLUDED_ATTRIBUTES: definedIn(protocols),
    _ProtocolMeta: definedIn(protocols),
    _get_protocol_attrs: definedIn(protocols),
    _no_init_or_replace_init: definedIn(protocols),
    _TypedDictMeta: definedIn(typedDicts),
    _idfunc: definedIn(() => importModule("_typing")),
  });
