// A Chinese, Japanese or Korean codec that keeps no state between characters.
import { Decoding, type Encoder, encodeWith } from "../../codecs/faults.ts";
import {
  builtinType,
  func,
  length,
  type Members,
  method,
  newError,
  PyObject,
  type PyType,
  str,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import { lookupErrorType } from "../../exceptions/types.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { optionalName } from "../_io/errors.ts";
import { charactersOf, codesOf, type CodeTable, type LongCodes } from "./table.ts";

const ILLEGAL = "illegal multibyte sequence";

class Codec extends PyObject implements Encoder {
  readonly reason = ILLEGAL;
  readonly name: string;
  readonly #table: CodeTable;
  readonly #long: LongCodes | undefined;
  readonly #leads: Set<number>;
  #characters: Map<number, string> | undefined;
  #codes: Map<string, string> | undefined;

  constructor(name: string, table: CodeTable, long?: LongCodes) {
    super();
    this.name = name;
    this.#table = table;
    this.#long = long;
    this.#leads = new Set(table.leads.match(/../g)!.map((byte) => parseInt(byte, 16)));
  }

  get cls(): PyType {
    return codecType;
  }

  #codeOf(character: string): string | undefined {
    return (this.#codes ??= codesOf(this.#table)).get(character) || this.#long?.write?.(character.codePointAt(0)!);
  }

  scan(text: string, from: number): [number, number] | undefined {
    const wide = /[^\0-\x7f]/gu;
    wide.lastIndex = from;
    for (let found; (found = wide.exec(text));) if (!this.#codeOf(found[0])) return [found.index, wide.lastIndex];
    return undefined;
  }

  convert(text: string): string {
    return text.replaceAll(/[^\0-\x7f]/gu, (character) => this.#codeOf(character)!);
  }

  #read(data: Uint8Array, at: number, size: number): string | undefined {
    const characters = (this.#characters ??= charactersOf(this.#table));
    if (size > 3) return this.#long!.read!(data.subarray(at, at + size));
    let code = 0;
    for (let place = at; place < at + size; place++) code = (code << 8) | data[place];
    return code < 0x80 ? String.fromCharCode(code) : characters.get(code);
  }

  /** The text, and how many bytes went into it. */
  decode(input: Uint8Array, errors: string, isFinal: boolean): Value {
    const run = new Decoding(input, this.name, errors);
    let at = 0;
    while (at < run.data.length) {
      const { data } = run;
      const size = data[at] < 0x80 || !this.#leads.has(data[at]) ? 1 : (this.#long?.size(data, at) ?? 2);
      if (at + size > data.length) {
        if (!isFinal) break;
        at = run.fail(at, data.length, "incomplete multibyte sequence");
        continue;
      }
      const character = this.#read(data, at, size);
      if (character === undefined) at = run.fail(at, at + 1, ILLEGAL);
      else {
        run.text += character;
        at += size;
      }
    }
    return tuple([run.text, at]);
  }
}

const handlerName = (errors: Value | undefined): string => optionalName("argument 'errors'", errors) ?? "strict";

const codecType: PyType = builtinType(
  "_multibytecodec.MultibyteCodec",
  () => ({
    final: true,
    members: {
      encode: method("input, errors?", (self: Codec, input: Value, errors?: Value) =>
        tuple([encodeWith(self, str(input), handlerName(errors)), length(str(input))]),
      ),
      decode: method("input, errors?", (self: Codec, input: Value, errors?: Value) =>
        self.decode(requireBuffer(input), handlerName(errors), true),
      ),
      _decode_part: method("input, errors, final, /", (self: Codec, input: Value, errors: Value, isFinal: Value) =>
        self.decode(requireBuffer(input), handlerName(errors), truth(isFinal)),
      ),
    },
  }),
  Codec,
);

/** The members of one of the modules that the `encodings` package takes these codecs from. */
export function regionMembers(codecs: Record<string, [CodeTable, LongCodes?]>): Members {
  const getCodec = (given: Value): Value => {
    const name = str(given);
    if (Object.hasOwn(codecs, name)) return new Codec(name, ...codecs[name]);
    throw newError(lookupErrorType, `unknown encoding: ${name} (py2js does not have this codec)`);
  };
  return { getcodec: func("name, /", getCodec) };
}
