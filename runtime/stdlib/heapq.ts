import { computed, func, linked, nativeModule, toSize, type Value } from "../core/index.ts";
import { deferMembers, definedIn, publicMembers, publicNames } from "../core/module-members.ts";
import { pythonFunction } from "../core/python-function.ts";
import { importModule } from "../modules/index.ts";
import { itemPosition } from "../types/sequence/items.ts";
import { asHeap, bestItems, rise, sink } from "./_heapq.ts";

export default nativeModule("heapq", (module) => {
  const selector = (name: string, largest: boolean): Value =>
    pythonFunction(module, name, "n, iterable, key", ([n, iterable, key]) => bestItems(n, iterable, key, largest), [
      null,
    ]);
  return [
    publicMembers(importModule("_heapq")),
    deferMembers(
      module,
      linked({
        merge: definedIn(() => importModule("_heapq_merge")),
        _heappop_max: definedIn(() => importModule("_heapq")),
        _heapreplace_max: definedIn(() => importModule("_heapq")),
        _heapify_max: definedIn(() => importModule("_heapq")),
      }),
    ),
    linked({
      nsmallest: computed(() => selector("nsmallest", false)),
      nlargest: computed(() => selector("nlargest", true)),
      // Private, but much code restores a heap with them after changing an item.
      _siftup: func("heap, pos", (heap: Value, position: Value) =>
        sink(asHeap(heap, "_siftup"), itemPosition(heap as Value[], position, "list", ""), false),
      ),
      _siftdown: func("heap, startpos, pos", (heap: Value, top: Value, position: Value) =>
        rise(
          asHeap(heap, "_siftdown"),
          Math.max(0, toSize(top)),
          itemPosition(heap as Value[], position, "list", ""),
          false,
        ),
      ),
      __all__: computed(() => publicNames(module)),
    }),
  ];
});
