// Writing an object as the call that makes it again, which is what `__reduce__` describes.
import {
  callWith,
  findattr,
  getattr,
  isCallable,
  isTuple,
  isType,
  NO_KEYWORDS,
  repr,
  special,
  stepperOf,
  str,
  tuple,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { noted, picklingError, qualifiedTypeName } from "./errors.ts";
import { Op } from "./opcodes.ts";
import { saveBatches } from "./save-containers.ts";
import type { Saver } from "./saver.ts";

function savePart(saver: Saver, owner: Value, part: Value, name: string): void {
  try {
    saver.save(part);
  } catch (error) {
    throw noted(error, owner, name);
  }
}

function mustBe(what: string, kind: string, found: Value): Value {
  return picklingError(`${what} must be ${kind}, not ${qualifiedTypeName(found)}`);
}

function checkClass(owner: Value, cls: Value, maker: string): void {
  if (!isType(cls)) throw mustBe(`first argument to ${maker}()`, "a class", cls);
  const actual = findattr(owner, "__class__") ?? typeOf(owner);
  if (maker === "__newobj__" && cls !== actual)
    throw picklingError(`first argument to ${maker}() must be ${repr(actual)}, not ${repr(cls)}`);
}

function saveNew(saver: Saver, owner: Value, args: Value[]): void {
  if (args.length === 0) throw picklingError("__newobj__ expected at least 1 argument, got 0");
  checkClass(owner, args[0], "__newobj__");
  savePart(saver, owner, args[0], "class");
  savePart(saver, owner, tuple(args.slice(1)), "__new__ arguments");
  saver.output.op(Op.NEWOBJ);
}

function saveNewWithKeywords(saver: Saver, owner: Value, parts: Value[]): void {
  if (parts.length !== 3) throw picklingError(`__newobj_ex__ expected 3 arguments, got ${parts.length}`);
  const [cls, args, keywords] = parts;
  checkClass(owner, cls, "__newobj_ex__");
  if (!isTuple(args)) throw mustBe("second argument to __newobj_ex__()", "a tuple", args);
  if (!(keywords instanceof PyDict)) throw mustBe("third argument to __newobj_ex__()", "a dict", keywords);
  if (saver.protocol >= 4) {
    savePart(saver, owner, cls, "class");
    savePart(saver, owner, args, "__new__ arguments");
    savePart(saver, owner, keywords, "__new__ arguments");
    return saver.output.op(Op.NEWOBJ_EX);
  }
  const named = keywords.size === 0 ? NO_KEYWORDS : new Map([...keywords.entries()].map(([k, v]) => [str(k), v]));
  const partial = getattr(importModule("_functools"), "partial");
  saveApplication(saver, owner, callWith(partial, [getattr(cls, "__new__"), cls, ...args], named), tuple([]));
}

function saveApplication(saver: Saver, owner: Value, maker: Value, args: Value): void {
  savePart(saver, owner, maker, "reconstructor");
  savePart(saver, owner, args, "reconstructor arguments");
  saver.output.op(Op.REDUCE);
}

/** Writing the arguments may have reached the object itself. Then that copy is the one to keep. */
function rememberMade(saver: Saver, owner: Value): void {
  if (!saver.memo.has(owner)) return saver.remember(owner);
  saver.output.op(Op.POP);
  saver.recall(owner);
}

export function saveCall(saver: Saver, owner: Value, maker: Value, args: Value): void {
  saveApplication(saver, owner, maker, args);
  rememberMade(saver, owner);
}

function saveState(saver: Saver, owner: Value, state: Value, setter: Value): void {
  if (setter === null) {
    savePart(saver, owner, state, "state");
    return saver.output.op(Op.BUILD);
  }
  savePart(saver, owner, setter, "state setter");
  saver.save(owner);
  savePart(saver, owner, state, "state");
  for (const code of [Op.TUPLE2, Op.REDUCE, Op.POP]) saver.output.op(code);
}

export function saveReduction(saver: Saver, owner: Value, reduction: Value): void {
  if (!isTuple(reduction))
    throw picklingError(`__reduce__ must return a string or tuple, not ${qualifiedTypeName(reduction)}`);
  if (reduction.length < 2 || reduction.length > 6)
    throw picklingError("tuple returned by __reduce__ must contain 2 through 6 elements");
  const [maker, args, state = null, items = null, entries = null, setter = null] = reduction;
  const wrong = (place: string, kind: string, found: Value): Value =>
    mustBe(`${place} item of the tuple returned by __reduce__`, kind, found);
  if (!isCallable(maker)) throw wrong("first", "callable", maker);
  if (!isTuple(args)) throw wrong("second", "a tuple", args);
  if (items !== null && !special(items, "__next__")) throw wrong("fourth", "an iterator", items);
  if (entries !== null && !special(entries, "__next__")) throw wrong("fifth", "an iterator", entries);
  if (setter !== null && !isCallable(setter)) throw wrong("sixth", "callable", setter);

  const name = saver.protocol >= 2 ? findattr(maker, "__name__") : undefined;
  if (name === "__newobj__") saveNew(saver, owner, args);
  else if (name === "__newobj_ex__") saveNewWithKeywords(saver, owner, args);
  else saveApplication(saver, owner, maker, args);
  rememberMade(saver, owner);
  if (items !== null) saveBatches(saver, owner, stepperOf(items), "items");
  if (entries !== null) saveBatches(saver, owner, stepperOf(entries), "entries");
  if (state !== null) saveState(saver, owner, state, setter);
}
