// The calls that are running, kept only for a script that asks about them: see src/analyze/frame-uses.ts.
import { newError, type PyCode, type PyException, toException, withContext } from "../core/index.ts";
import { recursionErrorType } from "../exceptions/types.ts";
import type { PyDict } from "../types/dict/dict.ts";

export type ReadLocals = () => PyDict;

/** Innermost last. The module's own frame is not among them. */
export const liveFrames: { code: PyCode; locals: ReadLocals | undefined }[] = [];

export const recursion = { limit: 1000 };

export function enterFrame(code: PyCode, locals?: ReadLocals): void {
  if (liveFrames.length + 1 >= recursion.limit)
    throw withContext(newError(recursionErrorType, "maximum recursion depth exceeded"));
  liveFrames.push({ code, locals });
}

/** A traceback keeps the variables of the frames that it has left. */
export function keepLocals(thrown: unknown): PyException {
  const error = toException(thrown);
  const { code, locals } = liveFrames.at(-1)!;
  if (error.traceback?.code === code) error.traceback.locals ??= locals;
  return error;
}

/** Gives each code object's running calls in turn, from the innermost. The code may be a copy. */
export function localsFinder(): (code: PyCode) => ReadLocals | undefined {
  const left = [...liveFrames];
  return ({ qualname, firstLine, unit }) => {
    const at = left.findLastIndex(
      ({ code }) => code.qualname === qualname && code.firstLine === firstLine && code.unit.globals === unit.globals,
    );
    return at < 0 ? undefined : left.splice(at)[0].locals;
  };
}
