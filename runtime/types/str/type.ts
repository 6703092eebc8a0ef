// The type `str`.
import { encodeToBytes } from "../../codecs/index.ts";
import {
  allocate,
  builtinType,
  constructor,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyType,
  rawMethod,
  special,
  str,
  StrBox,
  strValue,
  textObject,
  tuple,
  typeError,
  typeName,
  type Keywords,
  type Value,
  valueError,
} from "../../core/index.ts";
import { formatFields, formatMapping } from "../../format/fields.ts";
import { hasSpecs } from "../../format/index.ts";
import { percentFormat } from "../../format/percent.ts";
import { formatString } from "../../format/strings.ts";
import { type Decodable, decodeFrom } from "../bytes/buffer.ts";
import { stringArgument } from "./arguments.ts";
import { strCase } from "./case.ts";
import { strClasses } from "./classes.ts";
import { strPadding } from "./padding.ts";
import { stringRepr } from "./repr.ts";
import { strSearch } from "./search.ts";
import { strSequence } from "./sequence.ts";
import { strSplit } from "./split.ts";
import { strTranslate } from "./translate.ts";

/** The `encoding` or `errors` argument of the function `caller`. */
export function codecArgument(value: Value | undefined, caller: string, name: string): string | undefined {
  if (value === undefined) return undefined;
  const text = typeof value === "string" ? value : stringArgument(value, `${caller}() argument '${name}'`);
  if (text.includes("\0")) throw valueError("embedded null character");
  return text;
}

/** The buffer does the decoding, so that a program without bytes is bundled without codecs. */
function decodeObject(object: Value, encoding: string | undefined, errors: string | undefined): Value {
  if (strValue(object) !== undefined) throw typeError("decoding str is not supported");
  const source = (object as Partial<Decodable> | null)?.decodeText
    ? object
    : special(object, "__buffer__")?.(object, 0);
  const decodable = source as Partial<Decodable> | null | undefined;
  if (!decodable?.decodeText) throw typeError(`decoding to str: need a bytes-like object, ${typeName(object)} found`);
  return decodeFrom(decodable as Decodable, encoding, errors);
}

function newString(cls: PyType, object?: Value, encoding?: Value, errors?: Value): Value {
  const codec = codecArgument(encoding, "str", "encoding");
  const handler = codecArgument(errors, "str", "errors");
  let result: Value = "";
  if (object !== undefined) {
    result = (codec ?? handler) === undefined ? textObject(object, "__str__") : decodeObject(object, codec, handler);
  }
  return cls === strType ? result : allocate(cls, StrBox, strValue(result)!);
}

const strConversions = (): Members =>
  linked({
    __new__: constructor("object?, encoding?, errors?", newString),
    __repr__: method("", stringRepr),
    __str__: method("", (self: string) => self),
    __format__: rawMethod("format_spec, /", (self: Value, format: Value) => {
      const spec = stringArgument(format, "__format__() argument");
      return !hasSpecs() || spec === "" ? str(self) : formatString(strValue(self)!, spec, typeName(self));
    }),
    __mod__: method("value, /", percentFormat),
    __rmod__: rawMethod("value, /", (self: Value, other: Value) => {
      const template = strValue(other);
      return template === undefined ? NotImplemented : percentFormat(template, self);
    }),
    __getnewargs__: method("", (self: string) => tuple([self])),
    __sizeof__: method("", (self: string) => 41 + self.length),
    format: method("*args, **kwargs", (self: string, args: Value[], keywords: Keywords) =>
      formatFields(self, args, keywords),
    ),
    format_map: method("mapping, /", formatMapping),
    encode: method("encoding?, errors?", (self: string, encoding?: Value, errors?: Value) =>
      encodeToBytes(self, codecArgument(encoding, "encode", "encoding"), codecArgument(errors, "encode", "errors")),
    ),
  });

export const strType: PyType = builtinType(
  "str",
  () => ({
    members: [
      strConversions(),
      strSequence(),
      strSearch(),
      strSplit(),
      strPadding(),
      strCase(),
      strClasses(),
      strTranslate(),
    ],
    unwrap: (self: string | StrBox) => (typeof self === "string" ? self : self.value),
    construct: (object?: Value, encoding?: Value, ...more: Value[]) => {
      if (more.length > 1) throw typeError(`str expected at most 3 arguments, got ${more.length + 2}`);
      if (object === undefined || encoding !== undefined) return undefined;
      return typeof object === "number" || typeof object === "string" ? str(object) : textObject(object, "__str__");
    },
    concatenates: true,
    matchesSelf: true,
  }),
  () => StrBox,
);
