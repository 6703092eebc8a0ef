// The native halves of `pdb` and `_lsprof`.
import { float, func, linked, nativeModule, notImplementedError, tuple, type Value } from "../core/index.ts";
import { stopInDebugger } from "../host/breakpoint.ts";
import type { PythonFunction } from "../host/profiling/places.ts";
import { startSampling } from "../host/profiling/sampler.ts";
import { host } from "../modules/host.ts";

const label = ({ filename, firstLine, qualname }: PythonFunction): Value =>
  tuple([filename, firstLine, qualname.slice(qualname.lastIndexOf(".") + 1)]);

/** Gives the function that stops it, which gives a row for each Python function. */
function startProfile(): Value {
  if (host.readSource === undefined)
    throw notImplementedError(
      "cProfile needs `py2js run`: profile a build with `node --cpu-prof`, or a browser's tools",
    );
  const stop = startSampling(true);
  return () =>
    [...stop()].map(([caller, { calls, own, total, callees }]) => [
      label(caller),
      calls,
      float(own),
      float(total),
      [...callees].map(([callee, times]) => [label(callee), float(times.own), float(times.total)]),
    ]);
}

export default nativeModule("_debugging", () =>
  linked({ stop: func("", stopInDebugger), start_profile: func("", startProfile) }),
);
