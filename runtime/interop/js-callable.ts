// Calling JavaScript functions and classes.
import { builtinType, type Keywords, linked, method, type PyType, repr, str, type Value } from "../core/index.ts";
import { format } from "../format/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { ascii } from "../types/str/repr.ts";
import { type PyInterpolation, PyTemplate } from "../types/template.ts";
import { inJavaScript } from "./errors.ts";
import { type JsProxy, jsProxyType } from "./js-proxy.ts";
import { toJavaScript } from "./to-javascript.ts";
import { referTo, resultToPython } from "./to-python.ts";

type JsFunction = (...args: unknown[]) => unknown;

/** A tag such as lit-html's knows a template by the identity of its strings, so each literal keeps one array. */
const templateStrings = new WeakMap<object, readonly Value[]>();

function interpolated({ value, conversion, formatSpec }: PyInterpolation): Value {
  const converted = conversion === null ? value : (conversion === "r" ? repr : conversion === "a" ? ascii : str)(value);
  return formatSpec === "" ? converted : format(converted, formatSpec);
}

function tagArguments({ strings, interpolations }: PyTemplate): unknown[] {
  if (!templateStrings.has(strings)) {
    const raw = { value: Object.freeze([...strings]) };
    templateStrings.set(strings, Object.freeze(Object.defineProperty([...strings], "raw", raw)));
  }
  return [templateStrings.get(strings), ...(toJavaScript(interpolations.map(interpolated)) as unknown[])];
}

/** Keywords become a trailing object, and a lone t-string the arguments of a tagged template. */
function argumentsFor(args: Value[], keywords: Keywords): unknown[] {
  const [first] = args;
  if (first instanceof PyTemplate && args.length === 1 && keywords.size === 0) return tagArguments(first);
  return toJavaScript(keywords.size > 0 ? [...args, new PyDict(new Map(keywords))] : args) as unknown[];
}

export const jsCallableType: PyType = builtinType("py2js.JsCallable", () => ({
  bases: [jsProxyType],
  members: linked({
    __call__: method("*args, **kwargs", ({ target, holder }: JsProxy, args: Value[], keywords: Keywords) => {
      const converted = argumentsFor(args, keywords);
      return inJavaScript(() => resultToPython(Reflect.apply(target as unknown as JsFunction, holder, converted)));
    }),
    new: method("*args, **kwargs", ({ target }: JsProxy, args: Value[], keywords: Keywords) => {
      const converted = argumentsFor(args, keywords);
      return inJavaScript(() => referTo(Reflect.construct(target as unknown as JsFunction, converted)));
    }),
    __instancecheck__: method("instance, /", ({ target }: JsProxy, instance: Value) => {
      const candidate = toJavaScript(instance);
      return inJavaScript(() => candidate instanceof (target as unknown as JsFunction));
    }),
  }),
}));
