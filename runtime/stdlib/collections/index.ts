import { computed, func, linked, nativeModule } from "../../core/index.ts";
import { deferMembers, definedIn, publicNames } from "../../core/module-members.ts";
import { importModule } from "../../modules/index.ts";
import { countElements } from "../_collections/counting.ts";
import { defaultDictType } from "../_collections/defaultdict.ts";
import { dequeIteratorType, reverseDequeIteratorType } from "../_collections/deque-iterators.ts";
import { dequeType } from "../_collections/ring.ts";
import { namedTupleFunction } from "../_collections/namedtuple.ts";
import { orderedDictType } from "../_collections/ordered-dict.ts";
import { tupleGetterType } from "../_collections/tuple-getter.ts";

export default nativeModule("collections", (module) => [
  deferMembers(
    module,
    linked({
      ChainMap: definedIn(() => importModule("collections._chain_map")),
      Counter: definedIn(() => importModule("collections._counter")),
      abc: computed(() => importModule("collections.abc")),
      UserDict: definedIn(() => importModule("collections._user_dict")),
      UserList: definedIn(() => importModule("collections._user_list")),
      UserString: definedIn(() => importModule("collections._user_string")),
    }),
  ),
  linked({
    OrderedDict: orderedDictType,
    defaultdict: defaultDictType,
    deque: dequeType,
    namedtuple: computed(() => namedTupleFunction(module)),
    __all__: computed(() =>
      publicNames(module)
        .filter((name) => !/^abc$/.test(name))
        .sort(),
    ),
    _count_elements: func("mapping, iterable, /", countElements),
    _deque_iterator: dequeIteratorType,
    _deque_reverse_iterator: reverseDequeIteratorType,
    _tuplegetter: tupleGetterType,
  }),
]);
