// `annotationlib.ForwardRef`.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  constructor,
  equals,
  field,
  type Globals,
  globalsDict,
  isError,
  linked,
  method,
  newError,
  NotImplemented,
  type PyType,
  repr,
  strValue,
  truth,
  tuple,
  typeError,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { syntaxErrorType } from "../../exceptions/types.ts";
import { importIfIncluded, importModule } from "../../modules/index.ts";
import { dictOf } from "../dict/dict.ts";
import { hash } from "../hash.ts";
import { checkedUnionOperators } from "../union.ts";
import { evaluateReference } from "./evaluation.ts";
import { readExpression } from "./expression.ts";

/** Where a compiled annotation stands. */
export interface Origin {
  readonly globals: Globals | undefined;
  /** The names in the annotation that are bound by now. */
  readonly visible: () => Map<string, Value>;
}

export class ForwardRef extends PyObject {
  declare source: string;
  declare module: Value;
  declare owner: Value;
  declare isArgument: Value;
  declare isClass: Value;
  declare origin: Origin | undefined;

  constructor(
    source: string,
    module: Value = null,
    owner: Value = null,
    isArgument: Value = true,
    isClass: Value = false,
  ) {
    super();
    this.source = source;
    this.module = module;
    this.owner = owner;
    this.isArgument = isArgument;
    this.isClass = isClass;
    this.origin = undefined;
  }

  get cls(): PyType {
    return forwardRefType;
  }
}

export function compileReference(source: string): Value {
  try {
    return callMethod(
      importIfIncluded("builtins"),
      "compile",
      source.startsWith("*") ? `(${source},)[0]` : source,
      "<string>",
      "eval",
    );
  } catch (error) {
    if (!isError(error, syntaxErrorType)) throw error;
    throw newError(syntaxErrorType, `Forward reference must be an expression -- got ${repr(source)}`);
  }
}

/** `typing` refuses a malformed string at once. */
export function validated(reference: ForwardRef): ForwardRef {
  if (readExpression(reference.source) === undefined) compileReference(reference.source);
  return reference;
}

function identity({ source, module, isClass, owner }: ForwardRef): Value {
  return tuple([source, module, isClass, owner]);
}

export const forwardRefType: PyType = builtinType(
  "annotationlib.ForwardRef",
  () => ({
    heap: true,
    weakrefable: true,
    members: [
      checkedUnionOperators(),
      linked({
        __new__: constructor(
          "arg, *, module?, owner?, is_argument?, is_class?",
          (type: PyType, arg: Value, ...options: Value[]) => {
            const source = strValue(arg);
            if (source === undefined) throw typeError(`Forward reference must be a string -- got ${repr(arg)}`);
            return allocate(type, ForwardRef, source, ...options);
          },
        ),
        __init_subclass__: classMethod("*args, **kwargs", () => {
          throw typeError("Cannot subclass ForwardRef");
        }),

        __forward_arg__: field((self: ForwardRef) => self.source),
        __forward_module__: field((self: ForwardRef) => self.module),
        __forward_is_argument__: field((self: ForwardRef) => self.isArgument),
        __forward_is_class__: field((self: ForwardRef) => self.isClass),
        __forward_code__: field((self: ForwardRef) => compileReference(self.source)),
        __owner__: field((self: ForwardRef) => self.owner),
        __globals__: field(({ origin }: ForwardRef) => (origin?.globals ? globalsDict(origin.globals) : null)),
        evaluate: method("*, globals?, locals?, type_params?, owner?, format?", evaluateReference),
        _evaluate: method(
          "globalns, localns, type_params?, *, recursive_guard",
          (self: ForwardRef, ...args: (Value | undefined)[]) =>
            callMethod(importModule("_typinglib.hints"), "evaluate_privately", self, ...args.map((arg) => arg ?? null)),
        ),
        __eq__: method("value, /", (self: ForwardRef, other: Value) =>
          other instanceof ForwardRef
            ? self.origin?.globals === other.origin?.globals && equals(identity(self), identity(other))
            : NotImplemented,
        ),
        __hash__: method("", (self: ForwardRef) => hash(identity(self))),
        __repr__: method("", ({ source, module, isClass, owner }: ForwardRef) => {
          const options = [
            module !== null && `module=${repr(module)}`,
            truth(isClass) && "is_class=True",
            owner !== null && `owner=${repr(owner)}`,
          ];
          return `ForwardRef(${[repr(source), ...options.filter(Boolean)].join(", ")})`;
        }),
        __getnewargs_ex__: method("", (self: ForwardRef) =>
          tuple([
            tuple([self.source]),
            dictOf(
              "module",
              self.module,
              "owner",
              self.owner,
              "is_argument",
              self.isArgument,
              "is_class",
              self.isClass,
            ),
          ]),
        ),
      }),
    ],
  }),
  ForwardRef,
);
