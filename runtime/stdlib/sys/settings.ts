// The parts of `sys` that read and change how the interpreter runs.
import {
  call,
  float,
  func,
  isCallable,
  isTuple,
  linked,
  type Member,
  type Members,
  newError,
  notImplementedError,
  typeError,
  typeName,
  type Value,
  valueError,
  tuple,
} from "../../core/index.ts";
import { recursionErrorType } from "../../exceptions/types.ts";
import { originTracking } from "../../generators/coroutine.ts";
import { asyncGeneratorHooks } from "../../generators/index.ts";
import { pythonCallSites } from "../../host/scripts.ts";
import { recursion } from "../../statements/live-frames.ts";
import { toDouble } from "../../types/float/convert.ts";
import { intLimits } from "../../types/int/text.ts";
import { cInt, textArgument } from "../_io/errors.ts";
import { getFrame } from "./frames.ts";
import { namedTuple } from "./named-tuple.ts";

let switchInterval = 0.005;
let originTrackingDepth = 0;
const auditHooks: Value[] = [];

/** Only a script's own functions count against the limit. A limit this near can only be meant exactly. */
const NEAREST_LIMIT = 16;

function setRecursionLimit(value: Value): void {
  const limit = cInt(value);
  if (limit < 1) throw valueError("recursion limit must be greater or equal than 1");
  const depth = limit < 200 ? pythonCallSites(Infinity).length : 0;
  if (limit <= depth) {
    const message = `cannot set the recursion limit to ${limit} at the recursion depth ${depth}: the limit is too low`;
    throw newError(recursionErrorType, message);
  }
  if (limit <= depth + NEAREST_LIMIT)
    throw notImplementedError("py2js cannot enforce a recursion limit this close to the current depth");
  recursion.limit = limit;
}

function coroutineOrigin(): Value {
  const frames: Value[] = [];
  for (let frame = getFrame(0).back; frame !== null && frames.length < originTrackingDepth; frame = frame.back)
    frames.push(tuple([frame.code.unit.filename, frame.line, frame.code.name]));
  return tuple(frames);
}

function tracingSetter(name: string): Member {
  return func("function, /", (hook: Value) => {
    if (hook !== null)
      throw notImplementedError(`py2js does not support sys.${name}: compiled code makes no such events`);
  });
}

function setAsyncGeneratorHooks(firstiter?: Value, finalizer?: Value): void {
  const given = Object.entries({ finalizer, firstiter }).filter(
    (entry): entry is [string, Value] => entry[1] !== undefined,
  );
  for (const [name, hook] of given)
    if (hook !== null && !isCallable(hook)) throw typeError(`callable ${name} expected, got ${typeName(hook)}`);
  Object.assign(asyncGeneratorHooks, Object.fromEntries(given));
}

export const settingMembers = (): Members =>
  linked({
    getrecursionlimit: func("", () => recursion.limit),
    setrecursionlimit: func("limit, /", setRecursionLimit),
    getswitchinterval: func("", () => float(switchInterval)),
    setswitchinterval: func("interval, /", (interval: Value) => {
      if (toDouble(interval) <= 0) throw valueError("switch interval must be strictly positive");
      switchInterval = toDouble(interval);
    }),
    get_int_max_str_digits: func("", () => intLimits.maxStrDigits),
    set_int_max_str_digits: func("maxdigits", (value: Value) => {
      const digits = cInt(value);
      if (digits !== 0 && digits < 640) throw valueError("maxdigits must be >= 640 or 0");
      intLimits.maxStrDigits = digits;
    }),
    get_asyncgen_hooks: func("", () => {
      const { firstiter, finalizer } = asyncGeneratorHooks;
      return namedTuple("asyncgen_hooks", { firstiter, finalizer });
    }),
    set_asyncgen_hooks: func("firstiter?, finalizer?", setAsyncGeneratorHooks),
    get_coroutine_origin_tracking_depth: func("", () => originTrackingDepth),
    set_coroutine_origin_tracking_depth: func("depth", (depth: Value) => {
      if (cInt(depth) < 0) throw valueError("depth must be >= 0");
      originTrackingDepth = cInt(depth);
      originTracking.capture = originTrackingDepth > 0 ? coroutineOrigin : undefined;
    }),
    call_tracing: func("func, args, /", (target: Value, args: Value) => {
      if (!isTuple(args)) throw typeError(`call_tracing() argument 2 must be tuple, not ${typeName(args)}`);
      return call(target, ...args);
    }),
    gettrace: func("", () => null),
    getprofile: func("", () => null),
    settrace: tracingSetter("settrace"),
    setprofile: tracingSetter("setprofile"),
    addaudithook: func("hook", (hook: Value) => void auditHooks.push(hook)),
    audit: func("event, /, *args", (event: Value, args: Value[]) => {
      textArgument("audit() argument 1", event);
      for (const hook of auditHooks) call(hook, event, tuple(args));
    }),
  });
