// Node's garbage collector, on demand. A browser gives no way to run its own.
import { nodeModule } from "./node.ts";

const FEATURE = "Collecting garbage";
const MEGABYTE = 2 ** 20;

let collect: (() => void) | undefined;

function openCollector(): () => void {
  const [v8, vm] = [nodeModule("v8", FEATURE), nodeModule("vm", FEATURE)];
  v8.setFlagsFromString("--expose-gc");
  const context = vm.createContext({}, { microtaskMode: "afterEvaluate" });
  // Cached bytecode is good only under the flags that it was made with.
  v8.setFlagsFromString("--no-expose-gc");
  const gc = vm.runInContext("gc", context) as () => void;
  return () => {
    // V8 keeps the target of a WeakRef alive until a queue of microtasks has been emptied. Any queue will do.
    vm.runInContext("", context);
    gc();
  };
}

/** When this returns, every WeakRef to something unreachable is empty. */
export function collectHeap(): void {
  (collect ??= openCollector())();
}

export function heapMegabytes(): number {
  const heap = nodeModule("v8", FEATURE).getHeapStatistics();
  return (heap.used_heap_size + heap.external_memory) / MEGABYTE;
}
