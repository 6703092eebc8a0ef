// The expressions of the library that do nothing but make a value.
import type { Expr, Node } from "../../parse/ast.ts";
import { forEachChild } from "../../parse/walk.ts";
import { dottedName } from "./names.ts";

const PURE_CALLS = new RegExp(
  `(^|\\.)(${`
    bytes chr dict frozenset getattr hasattr isinstance len list max min object ord range set sorted tuple type zip
    encode format items join keys lower maketrans replace split upper values
    compile escape namedtuple TypeVar ParamSpec getLogger Struct calcsize Lock RLock WeakSet WeakKeyDictionary
    WeakValueDictionary _exp _log _sqrt JSONDecoder JSONEncoder _TemplatePattern
    _create_environ_mapping _Environ _exists _fscodec`
    .trim()
    .replaceAll(/\s+/g, "|")})$`,
);

export function isPure(node: Node | null): boolean {
  if (node === null || node.kind === "Lambda") return true;
  if (/^(NamedExpr|Await|Yield|YieldFrom)$/.test(node.kind)) return false;
  let pure = node.kind !== "Call" || PURE_CALLS.test(dottedName(node.func));
  forEachChild(node, (child) => (pure &&= isPure(child)));
  return pure;
}

/** Decorators that leave a trace outside what they decorate. `abstractmethod` changes how its class behaves. */
export const isImpureDecorator = (decorator: Expr): boolean =>
  /register|global_enum|abstract/.test(dottedName(decorator));
