// The module `math`.
import { nativeModule } from "../../core/index.ts";
import { floating } from "./floating.ts";
import { integers } from "./integers.ts";
import { sums } from "./sums.ts";
import { transcendental } from "./transcendental.ts";

export default nativeModule("math", () => [
  {
    __doc__: "Mathematical functions of real numbers.",
    pi: Math.PI,
    e: Math.E,
    tau: 2 * Math.PI,
    inf: Infinity,
    nan: NaN,
  },
  floating(),
  integers(),
  sums(),
  transcendental(),
]);
