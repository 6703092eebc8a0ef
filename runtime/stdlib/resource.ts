// The `resource` module: what this process has used. Node.js can neither read nor set limits.
import { float, func, nativeModule, newError, notImplementedError, type Value } from "../core/index.ts";
import { osErrorType } from "../exceptions/types.ts";
import { ERRNO } from "../host/files/errno-table.ts";
import { requireProcess } from "../host/node.ts";
import { structSequenceType } from "../types/struct-sequence.ts";
import { cInt } from "./_io/errors.ts";

/** Python's names for the fields that follow the two times, and Node's. */
const COUNTERS = {
  maxrss: "maxRSS",
  ixrss: "sharedMemorySize",
  idrss: "unsharedDataSize",
  isrss: "unsharedStackSize",
  minflt: "minorPageFault",
  majflt: "majorPageFault",
  nswap: "swappedOut",
  inblock: "fsRead",
  oublock: "fsWrite",
  msgsnd: "ipcSent",
  msgrcv: "ipcReceived",
  nsignals: "signalsCount",
  nvcsw: "voluntaryContextSwitches",
  nivcsw: "involuntaryContextSwitches",
} as const;

function refuseLimits(): never {
  throw newError(osErrorType, ERRNO.ENOTSUP[0], "py2js does not support resource limits");
}

export default nativeModule("resource", () => {
  const usageType = structSequenceType(
    "resource.struct_rusage",
    ["utime", "stime", ...Object.keys(COUNTERS)].map((name) => `ru_${name}`),
  );
  return {
    error: osErrorType,
    struct_rusage: usageType,
    RUSAGE_SELF: 0,
    RLIMIT_CPU: 0,
    RLIMIT_STACK: 3,
    RLIMIT_CORE: 4,
    RLIMIT_NOFILE: 7,
    RLIMIT_AS: 9,
    RLIM_INFINITY: -1,
    getrusage: func("who, /", (who: Value) => {
      if (cInt(who) !== 0) throw notImplementedError("py2js supports only resource.RUSAGE_SELF");
      const usage = requireProcess("resource.getrusage").resourceUsage();
      const times = [usage.userCPUTime, usage.systemCPUTime].map((microseconds) => float(microseconds / 1e6));
      return usageType([...times, ...Object.values(COUNTERS).map((name) => usage[name])]);
    }),
    getrlimit: func("resource, /", refuseLimits),
    setrlimit: func("resource, limits, /", refuseLimits),
  };
});
