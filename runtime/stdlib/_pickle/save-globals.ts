// Writing a class or a function as its name.
import { getattr as getattrBuiltin } from "../../builtins/objects.ts";
import { encodeToBytes } from "../../codecs/index.ts";
import { findattr, getattr, isError, repr, runtimeError, str, toSize, tuple, type Value } from "../../core/index.ts";
import { unicodeEncodeErrorType } from "../../exceptions/types.ts";
import { picklingError } from "./errors.ts";
import { copyregTable, homeModule, translateName } from "./global-names.ts";
import { Op } from "./opcodes.ts";
import type { Saver } from "./saver.ts";

function saveExtensionCode({ output }: Saver, code: number): void {
  if (code <= 0 || code > 0x7fffffff) throw runtimeError(`extension code ${code} is out of range`);
  if (code <= 0xff) output.opWith(Op.EXT1, 1, code);
  else if (code <= 0xffff) output.opWith(Op.EXT2, 2, code);
  else output.opWith(Op.EXT4, 4, code);
}

function identifier({ protocol }: Saver, kind: string, name: Value): string {
  try {
    return encodeToBytes(str(name), protocol === 3 ? "utf-8" : "ascii").text;
  } catch (error) {
    if (!isError(error, unicodeEncodeErrorType)) throw error;
    throw picklingError(`can't pickle ${kind} identifier ${repr(name)} using pickle protocol ${protocol}`, error);
  }
}

/** Before protocol 4 a name has no dots, so what is nested is reached by calls of `getattr`. */
function saveAsLines(saver: Saver, module: Value, path: string): void {
  const { output, protocol } = saver;
  const [first, ...nested] = path.split(".");
  for (let left = nested.length; left > 0; left--) {
    saver.save(getattrBuiltin);
    if (protocol < 2) output.op(Op.MARK);
  }
  const names = protocol < 3 && saver.fixesImports ? translateName(module, first, "REVERSE_") : [module, first];
  output.line(Op.GLOBAL, `${identifier(saver, "module", names[0])}\n${identifier(saver, "global", names[1])}`);
  for (const name of nested) {
    saver.save(name);
    output.op(protocol < 2 ? Op.TUPLE : Op.TUPLE2);
    output.op(Op.REDUCE);
  }
}

export function saveGlobal(saver: Saver, value: Value, given?: Value): void {
  const name = given ?? findattr(value, "__qualname__") ?? getattr(value, "__name__");
  const module = homeModule(value, str(name));
  const code = saver.protocol >= 2 ? copyregTable("_extension_registry").get(tuple([module, name])) : undefined;
  if (code !== undefined) return saveExtensionCode(saver, toSize(code));
  if (saver.protocol < 4) saveAsLines(saver, module, str(name));
  else {
    saver.save(module);
    saver.save(name);
    saver.output.op(Op.STACK_GLOBAL);
  }
  saver.remember(value);
}
