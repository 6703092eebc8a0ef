// The abstract classes of containers. Each family is a Python module of its own, loaded when it is first used.
import { computed, func, infoOf, isType, linked, nativeModule, type Value } from "../../core/index.ts";
import { deferMembers, definedIn, publicNames } from "../../core/module-members.ts";
import { importModule } from "../../modules/index.ts";
import { dictItemsType, dictKeysType, dictValuesType } from "../../types/dict/views.ts";
import { genericAliasType } from "../../types/generic-alias.ts";

function derivesFromBuiltin(cls: Value, names: string): boolean {
  const wanted = names.replace(/^builtins\./, "").split(" ");
  return isType(cls) && infoOf(cls).mro.some((base) => infoOf(base).spec && wanted.includes(infoOf(base).fullName));
}

export default nativeModule("_collections_abc", (module) => [
  deferMembers(
    module,
    linked({
      Hashable: definedIn(() => importModule("_collections_abc.protocols")),
      Iterable: definedIn(() => importModule("_collections_abc.protocols")),
      Iterator: definedIn(() => importModule("_collections_abc.protocols")),
      Reversible: definedIn(() => importModule("_collections_abc.protocols")),
      Sized: definedIn(() => importModule("_collections_abc.protocols")),
      Container: definedIn(() => importModule("_collections_abc.protocols")),
      Collection: definedIn(() => importModule("_collections_abc.protocols")),
      Buffer: definedIn(() => importModule("_collections_abc.protocols")),
      _check_methods: definedIn(() => importModule("_collections_abc.protocols")),
      Generator: definedIn(() => importModule("_collections_abc.generators")),
      Awaitable: definedIn(() => importModule("_collections_abc.generators")),
      Coroutine: definedIn(() => importModule("_collections_abc.generators")),
      AsyncIterable: definedIn(() => importModule("_collections_abc.generators")),
      AsyncIterator: definedIn(() => importModule("_collections_abc.generators")),
      AsyncGenerator: definedIn(() => importModule("_collections_abc.generators")),
      Callable: definedIn(() => importModule("_collections_abc.callable")),
      _CallableGenericAlias: definedIn(() => importModule("_collections_abc.callable")),
      Set: definedIn(() => importModule("_collections_abc.sets")),
      MutableSet: definedIn(() => importModule("_collections_abc.sets")),
      Mapping: definedIn(() => importModule("_collections_abc.mappings")),
      MutableMapping: definedIn(() => importModule("_collections_abc.mappings")),
      MappingView: definedIn(() => importModule("_collections_abc.mappings")),
      KeysView: definedIn(() => importModule("_collections_abc.mappings")),
      ItemsView: definedIn(() => importModule("_collections_abc.mappings")),
      ValuesView: definedIn(() => importModule("_collections_abc.mappings")),
      Sequence: definedIn(() => importModule("_collections_abc.sequences")),
      MutableSequence: definedIn(() => importModule("_collections_abc.sequences")),
      ByteString: definedIn(() => importModule("_collections_abc.byte_string")),
    }),
  ),
  { __name__: "collections.abc" },
  linked({
    __all__: computed(() => publicNames(module).filter((name) => /^(?!GenericAlias)[A-Z]/.test(name))),
    _derives_from_builtin: func("cls, names, /", derivesFromBuiltin),
    GenericAlias: genericAliasType,
    dict_keys: dictKeysType,
    dict_values: dictValuesType,
    dict_items: dictItemsType,
  }),
]);
