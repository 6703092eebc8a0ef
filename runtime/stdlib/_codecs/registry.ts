// Finding a codec by name.
import {
  call,
  func,
  isCallable,
  isTuple,
  linked,
  type Member,
  type Members,
  newError,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { runCodec } from "../../codecs/registry.ts";
import { lookupErrorType } from "../../exceptions/types.ts";
import { host, importModule } from "../../modules/index.ts";
import { stringArgument } from "../../types/str/arguments.ts";
import { codecArgument } from "../../types/str/type.ts";

/** The East Asian codecs whose modules do not import. */
const MISSING = /^(big5_?hkscs|iso_?2022|hz$)/;

const searchPath: Value[] = [];
const found = new Map<string, Value>();
let started = false;

/** CPython imports `encodings` at start-up, so its search function comes first. */
function start(): void {
  if (started) return;
  started = true;
  importModule("encodings");
}

function lookup(encoding: string): Value {
  start();
  const name = encoding
    .toLowerCase()
    .replace(/^[^a-z0-9.]+|[^a-z0-9.]+$/g, "")
    .replace(/[^a-z0-9.]+/g, "_");
  const known = found.get(name);
  if (known !== undefined) return known;
  for (const search of searchPath) {
    const codec = call(search, name);
    if (codec === null) continue;
    if (!isTuple(codec) || codec.length !== 4) throw typeError("codec search functions must return 4-tuples");
    found.set(name, codec);
    return codec;
  }
  if (MISSING.test(name))
    throw newError(lookupErrorType, `unknown encoding: ${encoding} (py2js does not have this codec)`);
  const leftOut = host.explainMissing?.(`encodings.${name}`) ?? "";
  throw newError(lookupErrorType, `unknown encoding: ${encoding}${leftOut}`);
}

export function nameArgument(value: Value, what: string): string {
  const name = stringArgument(value, what);
  if (name.includes("\0")) throw valueError("embedded null character");
  return name;
}

function converter(direction: "encode" | "decode"): Member {
  return func("obj, encoding?, errors?", (input: Value, encoding?: Value, errors?: Value) => {
    const name = codecArgument(encoding, direction, "encoding") ?? "utf-8";
    const handler = codecArgument(errors, direction, "errors");
    return runCodec(lookup(name), direction, input, name, handler);
  });
}

export const registryMembers = (): Members[] => [
  { lookup: func("encoding, /", (encoding: Value) => lookup(nameArgument(encoding, "lookup() argument"))) },
  linked({
    register: func("search_function, /", (search: Value) => {
      if (!isCallable(search)) throw typeError("argument must be callable");
      start();
      searchPath.push(search);
    }),
    unregister: func("search_function, /", (search: Value) => {
      if (!searchPath.includes(search)) return;
      searchPath.splice(searchPath.indexOf(search), 1);
      found.clear();
    }),
    encode: converter("encode"),
    decode: converter("decode"),
  }),
];
