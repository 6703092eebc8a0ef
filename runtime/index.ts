// What generated code calls. The compiler names these through this module's type, so a wrong name fails to compile.
export { Summation } from "./builtins/sum.ts";
export { emptyTuple, tuple, tupleOf } from "./core/arrays.ts";
export { delattr, findattr, getattr, getMethod, setattr } from "./core/attributes.ts";
export { callInScope, localsDict } from "./core/caller-scope.ts";
export { callable, callWith } from "./core/calls.ts";
export { areSameFloats, eq, ge, gt, identical, isEqual, isIn, isUnequal, le, lt, ne } from "./core/comparison.ts";
export { initialised } from "./core/construction.ts";
export { code, def, defaultOf, rebind, varargsOf } from "./core/function.ts";
export {
  deleteName,
  findGlobal,
  findName,
  globalsDict,
  loadGlobal,
  openModule,
  storeGlobal,
  unboundFree,
  unboundLocal,
  undefinedName,
} from "./core/globals.ts";
export { loopSource } from "./core/iteration.ts";
export { prototypeOf } from "./core/layout.ts";
export { float, int, isSmallInt } from "./core/numbers.ts";
export * from "./core/operators.ts";
export { exactLength, truth } from "./core/protocols.ts";
export { Ellipsis } from "./core/singletons.ts";
export { delitem, getitem, setitem } from "./core/subscripts.ts";
export { repr, str } from "./core/text.ts";
export { typeOf } from "./core/type.ts";
export { handling, matches, raised, reraised, toException, traced } from "./core/unwinding.ts";
export { ExceptStar } from "./exceptions/except-star.ts";
export { format } from "./format/index.ts";
export {
  asyncGenerator,
  awaiting,
  awaitingContext,
  awaitNext,
  codeAsyncGenerator,
  codeCoroutine,
  codeGenerator,
  coroutine,
  generator,
  getAsyncIterator,
  mappedGenerator,
  yieldFrom,
} from "./generators/index.ts";
export * from "./lifetime/index.ts";
export { importFrom, importName, importStar } from "./modules/index.ts";
export { getReversedSlice, getslice, setslice } from "./statements/slicing.ts";
export * from "./statements/annotating.ts";
export { asyncContextManager, contextManager } from "./statements/context-managers.ts";
export * from "./statements/deferred.ts";
export * from "./statements/doubles.ts";
export * from "./statements/expressions.ts";
export * from "./statements/super-calls.ts";
export * from "./statements/keyword-parameters.ts";
export * from "./statements/keyword-site.ts";
export { enterFrame, keepLocals, liveFrames } from "./statements/live-frames.ts";
export * from "./statements/misses.ts";
export { pairSource } from "./statements/pairs.ts";
export * from "./statements/patterns.ts";
export * from "./statements/ranges.ts";
export { runTopLevel } from "./statements/top-level.ts";
export * from "./statements/unpacking.ts";
export { bytesLiteral } from "./types/bytes/bytes.ts";
export { complex } from "./types/complex/complex.ts";
export { dictOf, dictOfPairs } from "./types/dict/dict.ts";
export { isinstance } from "./types/instance-check.ts";
export { productModulo } from "./types/int/arithmetic.ts";
export { constantFrozenset } from "./types/set/algebra.ts";
export { setOf } from "./types/set/set.ts";
export { flat } from "./types/str/flat.ts";
export { slice } from "./types/slice.ts";
export { ascii } from "./types/str/repr.ts";
export { interpolation, template } from "./types/template.ts";
export { paramSpec, typeAlias, typeVar, typeVarTuple } from "./types/type-params.ts";
export { buildClass } from "./types/type/build-class.ts";
export { expectStop, takeStop } from "./host/breakpoint.ts";
