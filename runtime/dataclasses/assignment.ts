// Giving a new instance of a dataclass its fields.
import {
  call,
  type Callable,
  callMethod,
  defaultOf,
  genericWrite,
  infoOf,
  type Instance,
  type Properties,
  type PyFunction,
  type PyObject,
  type PyType,
  type Resolution,
  resolve,
  setattr,
  type Value,
} from "../core/index.ts";
import { type Field, FROM_FACTORY, MISSING } from "./field.ts";
import { literal, specialised } from "./specialised.ts";

/** How one field gets its value. */
export class Assignment {
  declare readonly name: string;
  declare private readonly key: string;
  declare private readonly permission: string;
  /** Where its argument is, or -1. */
  declare readonly position: number;
  declare readonly fallback: Value;
  declare readonly factory: Value | undefined;
  /** What the name meant to the class when a plain store was last right. */
  declare plain: Resolution | undefined;

  constructor({ name, values }: Field, position: number) {
    this.name = name;
    this.key = `$${name}`;
    this.permission = `set$${name}`;
    this.position = position;
    this.factory = values.default_factory === MISSING ? undefined : values.default_factory;
    this.fallback = this.factory === undefined ? values.default : FROM_FACTORY;
    this.plain = undefined;
  }

  /** `self.name = value`, the way that compiled code does it. */
  store(self: Value, value: Value): void {
    if ((self as Properties | null)?.[this.permission]) (self as unknown as Properties)[this.key] = value;
    else setattr(self, this.name, value);
  }

  /** `object.__setattr__(self, name, value)`. */
  storeFrozen(self: Value, type: PyType, value: Value): void {
    const resolution = resolve(type, this.name);
    if (resolution === this.plain && !(self as Instance).replacedDict) {
      (self as unknown as Properties)[this.key] = value;
      return;
    }
    genericWrite(self, this.name, value);
    const isPlain = !resolution.binds || resolution.slotKey !== undefined;
    this.plain = isPlain && Object.hasOwn(self as object, this.key) ? resolution : undefined;
  }
}

/** What `assignment` does, for a constructor whose arguments are `a0`, `a1` and so on. */
function assignmentSource({ name, position, factory }: Assignment, step: number, frozen: boolean): string {
  const own = `steps[${step}]`;
  const store = `self[${literal(`$${name}`)}] = value`;
  return [
    `value = ${position < 0 ? `${own}.fallback` : `a${position}`};`,
    factory === undefined ? "" : `if (value === FROM_FACTORY) value = call(${own}.factory);`,
    frozen
      ? `if (${own}.plain && ${own}.plain === info.resolutions[${literal(name)}] && !self.replacedDict) ${store}; else ${own}.storeFrozen(self, type, value);`
      : `if (self[${literal(`set$${name}`)}]) ${store}; else ${own}.store(self, value);`,
  ].join("");
}

/** For an `__init__` with `count` parameters, all positional, which are the fields that `steps` assign. */
export function ownConstructor(
  Instance: new () => Value,
  init: PyFunction,
  steps: Assignment[],
  { count, required, frozen, hasPostInit }: { count: number; required: number; frozen: boolean; hasPostInit: boolean },
): Callable | undefined {
  const type = (Instance.prototype as PyObject).cls;
  const names = Array.from({ length: count }, (_, at) => `a${at}`);
  const defaults = names.map((name, at) => `if (${name} === undefined) ${name} = defaultOf(init, ${count - at});`);
  return specialised(
    { Instance, init, steps, type, info: infoOf(type), FROM_FACTORY, call, callMethod, defaultOf },
    `function (${names.join()}) {
      const self = new Instance();
      if (arguments.length < ${required} || arguments.length > ${count}) return (init(self, ...arguments), self);
      let value;
      ${defaults.slice(required).join("")}
      ${steps.map((assignment, step) => assignmentSource(assignment, step, frozen)).join("")}
      ${hasPostInit ? `callMethod(self, "__post_init__");` : ""}
      return self;
    }`,
  );
}
