import { func, linked, nativeModule } from "../../core/index.ts";
import { countElements, isMapping } from "./counting.ts";
import { defaultDictType } from "./defaultdict.ts";
import { dequeIteratorType, reverseDequeIteratorType } from "./deque-iterators.ts";
import { dequeType } from "./ring.ts";
import { orderedDictType } from "./ordered-dict.ts";
import { tupleGetterType } from "./tuple-getter.ts";

export default nativeModule("_collections", () =>
  linked({
    deque: dequeType,
    defaultdict: defaultDictType,
    OrderedDict: orderedDictType,
    _deque_iterator: dequeIteratorType,
    _deque_reverse_iterator: reverseDequeIteratorType,
    _tuplegetter: tupleGetterType,
    _count_elements: func("mapping, iterable, /", countElements),
    _is_mapping: func("value, /", isMapping),
  }),
);
