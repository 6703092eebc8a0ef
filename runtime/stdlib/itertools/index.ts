import { func, linked, nativeModule } from "../../core/index.ts";
import { combinationsType, multisetsType, permutationsType, productType } from "./combinatorics.ts";
import { accumulateType, batchedType, chainType, pairwiseType, starmapType, zipLongestType } from "./combining.ts";
import { groupByType, grouperType } from "./groupby.ts";
import { countType, cycleType, repeatType } from "./infinite.ts";
import { compressType, dropWhileType, filterFalseType, isliceType, takeWhileType } from "./selecting.ts";
import { tee, teeType } from "./tee.ts";

export default nativeModule("itertools", () =>
  linked({
    accumulate: accumulateType,
    batched: batchedType,
    chain: chainType,
    combinations: combinationsType,
    combinations_with_replacement: multisetsType,
    compress: compressType,
    count: countType,
    cycle: cycleType,
    dropwhile: dropWhileType,
    filterfalse: filterFalseType,
    groupby: groupByType,
    islice: isliceType,
    pairwise: pairwiseType,
    permutations: permutationsType,
    product: productType,
    repeat: repeatType,
    starmap: starmapType,
    takewhile: takeWhileType,
    tee: func("iterable, n?, /", tee),
    zip_longest: zipLongestType,
    _grouper: grouperType,
    _tee: teeType,
  }),
);
