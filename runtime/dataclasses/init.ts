// A dataclass's `__init__`.
import {
  type Annotation,
  call,
  callMethod,
  def,
  findattr,
  keywordValues,
  type PyFunction,
  type PyType,
  rebind,
  repr,
  truth,
  typeError,
  typeOf,
  type Value,
  defaultOf,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { typeRepr } from "../types/typing/type-repr.ts";
import { Assignment, ownConstructor } from "./assignment.ts";
import { type Field, FIELD, FROM_FACTORY, INIT_VARIABLE, MISSING, type Options } from "./field.ts";
import { methodCode } from "./methods.ts";

function defaultFor({ values }: Field): Value {
  return values.default_factory === MISSING ? values.default : FROM_FACTORY;
}

function checkOrder(positional: Field[]): void {
  positional.forEach((field, position) => {
    const previous = positional[position - 1];
    if (position > 0 && defaultFor(field) === MISSING && defaultFor(previous) !== MISSING) {
      throw typeError(`non-default argument ${repr(field.name)} follows default argument ${repr(previous.name)}`);
    }
  });
}

function annotationOf({ name, values, annotation }: Field): Annotation {
  return annotation ?? [name, typeof values.type === "string" ? values.type : typeRepr(values.type), () => values.type];
}

function declareInit(
  cls: PyType,
  positional: Field[],
  keywordOnly: Field[],
  selfName: string,
  body: PyFunction,
): PyFunction {
  const parameter = (field: Field): string => field.name + (defaultFor(field) === MISSING ? "" : "?");
  const parameters = [
    selfName,
    ...positional.map(parameter),
    ...(keywordOnly.length > 0 ? ["*"] : []),
    ...keywordOnly.map(parameter),
  ];
  const defaults = positional.map(defaultFor).filter((value) => value !== MISSING);
  const named = keywordOnly
    .filter((field) => defaultFor(field) !== MISSING)
    .map((field): [Value, Value] => [field.name, defaultFor(field)]);
  return def(methodCode(cls, "__init__", parameters.join(", ")), body, defaults.length > 0 ? defaults : undefined, {
    kwdefaults: named.length > 0 ? new PyDict(new Map(named)) : undefined,
  });
}

/** `fields` are the real ones and the InitVars. `check` runs on the instance before `__post_init__`. */
export function initMethod(cls: PyType, fields: Field[], options: Options, check: Value | undefined): PyFunction {
  const taken = fields.filter(({ values }) => truth(values.init));
  const positional = taken.filter(({ values }) => !truth(values.kw_only));
  const keywordOnly = taken.filter(({ values }) => truth(values.kw_only));
  checkOrder(positional);
  const ordered = [...positional, ...keywordOnly];
  const plan = (field: Field): Assignment => new Assignment(field, ordered.indexOf(field));
  // Without slots, a default that is not a parameter is found on the class.
  const isAssigned = (field: Field): boolean =>
    taken.includes(field) ||
    defaultFor(field) === FROM_FACTORY ||
    (truth(options.slots) && defaultFor(field) !== MISSING);
  const assignments = fields.filter((field) => field.values._field_type === FIELD && isAssigned(field)).map(plan);
  const initVariables = fields.filter(({ values }) => values._field_type === INIT_VARIABLE).map(plan);
  const hasPostInit = findattr(cls, "__post_init__") !== undefined;
  const frozen = truth(options.frozen);
  const count = positional.length;
  const required = positional.filter((field) => defaultFor(field) === MISSING).length;

  const init = function (this: unknown, self: Value, ...args: Value[]): Value {
    if (self === undefined || args.length < required || args.length > count) return rebind(init, arguments);
    for (let position = required; position < count; position++) {
      if (args[position] === undefined) args[position] = defaultOf(init, count - position);
    }
    if (keywordOnly.length > 0) args.push(...keywordValues(init, this));
    const type = typeOf(self);
    for (let step = 0; step < assignments.length; step++) {
      const assignment = assignments[step];
      let value = assignment.position < 0 ? assignment.fallback : args[assignment.position];
      if (value === FROM_FACTORY && assignment.factory !== undefined) value = call(assignment.factory);
      if (frozen) assignment.storeFrozen(self, type, value);
      else assignment.store(self, value);
    }
    if (check !== undefined) call(check, self);
    if (hasPostInit) {
      callMethod(
        self,
        "__post_init__",
        ...initVariables.map(({ position, fallback }) => (position < 0 ? fallback : args[position])),
      );
    }
    return null;
  } as PyFunction;

  init.annotations = () => [...taken.map(annotationOf), ["return", "None", () => null]];
  const declared = declareInit(
    cls,
    positional,
    keywordOnly,
    fields.some(({ name }) => name === "self") ? "__dataclass_self__" : "self",
    init,
  );
  if (keywordOnly.length === 0 && initVariables.length === 0 && check === undefined) {
    const shape = { count, required, frozen, hasPostInit };
    declared.code.makeConstructor = (Instance) => ownConstructor(Instance, declared, assignments, shape);
  }
  return declared;
}
