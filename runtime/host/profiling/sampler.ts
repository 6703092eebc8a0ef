// V8's profiler, which answers at once when it is asked from its own thread.
import type { Profiler } from "node:inspector";
import { runtimeError } from "../../core/index.ts";
import { nodeModule } from "../node.ts";
import { type Tallies, tally } from "./tally.ts";

const INTERVAL_MICROSECONDS = 250;

/**
 * Starts sampling, and gives the function that ends it.
 *
 * @param countsCalls V8 counts calls only in code that it does not optimize, so this slows the program down.
 */
export function startSampling(countsCalls: boolean): () => Tallies {
  const session = new (nodeModule("inspector", "profiling").Session)();
  const post = (method: string, parameters?: object): unknown => {
    let outcome: [Error | null, unknown] = [null, undefined];
    session.post(`Profiler.${method}`, parameters, (error, result) => (outcome = [error, result]));
    if (outcome[0]) throw runtimeError(`V8's profiler failed: ${outcome[0].message}`);
    return outcome[1];
  };
  session.connect();
  post("enable");
  post("setSamplingInterval", { interval: INTERVAL_MICROSECONDS });
  if (countsCalls) post("startPreciseCoverage", { callCount: true, detailed: false });
  post("start");
  return () => {
    const { profile } = post("stop") as Profiler.StopReturnType;
    const coverage = countsCalls ? (post("takePreciseCoverage") as Profiler.TakePreciseCoverageReturnType).result : [];
    session.disconnect();
    return tally(profile, coverage);
  };
}
