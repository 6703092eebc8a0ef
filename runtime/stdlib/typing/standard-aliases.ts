// The table of aliases for standard classes. Each imports the module of its class only when it is used.
import { getattr, linked, Member, type Members, noneType, type PyType, type Value } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { boolType } from "../../types/bool.ts";
import { dictType } from "../../types/dict/type.ts";
import { listType } from "../../types/list/type.ts";
import { frozensetType, setType } from "../../types/set/type.ts";
import { tupleType } from "../../types/tuple/type.ts";
import { typeType } from "../../types/type/type.ts";
import { unionOf } from "../../types/union.ts";
import { bareAlias, bareCallableType, type BareOptions, bareTupleType, deprecatedAliasType } from "./bare-aliases.ts";

const abc = (): Value => importModule("_collections_abc");
const collections = (): Value => importModule("collections");
const contextlib = (): Value => importModule("contextlib");
const re = (): Value => importModule("re");

function ofBuiltin(origin: PyType, arity: number, type?: PyType): Member {
  return new Member((name) => bareAlias(name, origin, arity, { type, instantiable: false }));
}

/** @param className The name in its own module, when that differs. */
function of(load: () => Value, arity: number, className?: string, options?: BareOptions): Member {
  return new Member((name) => bareAlias(name, getattr(load(), className ?? name), arity, options));
}

function ofContextManager(className: string): Member {
  return new Member((name) =>
    bareAlias(name, getattr(contextlib(), className), 2, { defaults: [unionOf([boolType, null])] }),
  );
}

export const standardAliases = (): Members =>
  linked({
    Dict: ofBuiltin(dictType, 2),
    FrozenSet: ofBuiltin(frozensetType, 1),
    List: ofBuiltin(listType, 1),
    Set: ofBuiltin(setType, 1),
    Tuple: ofBuiltin(tupleType, -1, bareTupleType),
    Type: ofBuiltin(typeType, 1),
    AbstractSet: of(abc, 1, "Set"),
    AsyncGenerator: of(abc, 2, undefined, { defaults: [noneType] }),
    AsyncIterable: of(abc, 1),
    AsyncIterator: of(abc, 1),
    Awaitable: of(abc, 1),
    ByteString: of(abc, 0, undefined, { type: deprecatedAliasType }),
    Callable: of(abc, 2, undefined, { type: bareCallableType }),
    Collection: of(abc, 1),
    Container: of(abc, 1),
    Coroutine: of(abc, 3),
    Generator: of(abc, 3, undefined, { defaults: [noneType, noneType] }),
    Hashable: of(abc, 0),
    ItemsView: of(abc, 2),
    Iterable: of(abc, 1),
    Iterator: of(abc, 1),
    KeysView: of(abc, 1),
    Mapping: of(abc, 2),
    MappingView: of(abc, 1),
    MutableMapping: of(abc, 2),
    MutableSequence: of(abc, 1),
    MutableSet: of(abc, 1),
    Reversible: of(abc, 1),
    Sequence: of(abc, 1),
    Sized: of(abc, 0),
    ValuesView: of(abc, 1),
    ChainMap: of(collections, 2),
    Counter: of(collections, 1),
    DefaultDict: of(collections, 2, "defaultdict"),
    Deque: of(collections, 1, "deque"),
    OrderedDict: of(collections, 2),
    AsyncContextManager: ofContextManager("AbstractAsyncContextManager"),
    ContextManager: ofContextManager("AbstractContextManager"),
    Match: of(re, 1),
    Pattern: of(re, 1),
  });
