// The Mersenne Twister, MT19937, seeded as CPython seeds it, so that a seed gives the same sequence.
import {
  allocate,
  builtinType,
  constructor,
  float,
  index,
  type Int,
  intValue,
  isTuple,
  type Keywords,
  linked,
  method,
  nativeModule,
  overflowError,
  type PyType,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { powerOfTwo } from "../types/float/bits.ts";
import { hash } from "../types/hash.ts";
import { intAbs } from "../types/int/arithmetic.ts";
import { bitLength } from "../types/int/bits.ts";
import { intFromBytes, intToBytes } from "../types/int/bytes.ts";

const SIZE = 624;
const MIDDLE = 397;

function scrambled(word: number, multiplier: number): number {
  return Math.imul(word ^ (word >>> 30), multiplier);
}

class Twister extends PyObject {
  declare readonly state: Int32Array;
  declare position: number;

  constructor() {
    super();
    this.state = new Int32Array(SIZE);
    this.position = 0;
  }

  get cls(): PyType {
    return randomType;
  }

  seed(key: Int32Array): void {
    const { state } = this;
    state[0] = 19650218;
    for (let at = 1; at < SIZE; at++) state[at] = scrambled(state[at - 1], 1812433253) + at;
    const rounds = Math.max(SIZE, key.length);
    for (let round = 0; round < rounds + SIZE - 1; round++) {
      const at = 1 + (round % (SIZE - 1));
      const part = round % key.length;
      if (round < rounds) state[at] = (state[at] ^ scrambled(state[at - 1], 1664525)) + key[part] + part;
      else state[at] = (state[at] ^ scrambled(state[at - 1], 1566083941)) - at;
      if (at === SIZE - 1) state[0] = state[at];
    }
    state[0] = 1 << 31;
    this.position = SIZE;
  }

  private twist(): void {
    const { state } = this;
    for (let at = 0; at < SIZE; at++) {
      const joined = (state[at] & (1 << 31)) | (state[at === SIZE - 1 ? 0 : at + 1] & 0x7fffffff);
      const far = state[at < SIZE - MIDDLE ? at + MIDDLE : at + MIDDLE - SIZE];
      state[at] = far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.position = 0;
  }

  /** The next 32 bits, as a signed word. */
  word(): number {
    if (this.position >= SIZE) this.twist();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }
}

function seed(self: Twister, source: Value = null): void {
  if (source === null) return self.seed(crypto.getRandomValues(new Int32Array(SIZE)));
  const size = intAbs(intValue(source) ?? BigInt.asUintN(64, BigInt(hash(source))));
  const words = Math.max(1, Math.ceil(bitLength(size) / 32));
  self.seed(new Int32Array(intToBytes(size, 4 * words, true, false).buffer));
}

function manyBits(self: Twister, count: Int): Int {
  if (count < 0) throw valueError("Cannot convert negative int");
  if (count >= 2 ** 64) throw overflowError("Python int too large for C uint64_t");
  const words = new Int32Array(Math.ceil(Number(count) / 32));
  for (let at = 0; at < words.length; at++) words[at] = self.word() >>> Math.max(0, 32 * (at + 1) - Number(count));
  return intFromBytes(new Uint8Array(words.buffer), true, false);
}

function getrandbits(self: Twister, k: Value): Int {
  const count = index(k);
  if (typeof count !== "number" || count <= 0 || count > 53) return manyBits(self, count);
  if (count <= 32) return self.word() >>> (32 - count);
  return (self.word() >>> 0) + (self.word() >>> (64 - count)) * powerOfTwo(32);
}

function stateWord(item: Value): number {
  const word = intValue(item);
  if (word === undefined) throw typeError("an integer is required");
  if (word < 0) throw overflowError("can't convert negative value to unsigned int");
  if (word >= 2 ** 64) throw overflowError("Python int too large to convert to C unsigned long");
  return Number(BigInt.asIntN(32, BigInt(word)));
}

function setstate(self: Twister, state: Value): void {
  if (!isTuple(state)) throw typeError("state vector must be a tuple");
  if (state.length !== SIZE + 1) throw valueError("state vector is the wrong size");
  const words = state.slice(0, SIZE).map(stateWord);
  const position = index(state[SIZE]);
  if (position < 0 || position > SIZE) throw valueError("invalid state");
  self.state.set(words);
  self.position = Number(position);
}

function initialize(self: Twister, args: Value[], keywords: Keywords): void {
  if (keywords.size > 0) throw typeError("Random() takes no keyword arguments");
  if (args.length > 1) throw typeError("Random() requires 0 or 1 argument");
  seed(self, args[0]);
}

const randomType: PyType = builtinType(
  "_random.Random",
  () => ({
    doc: "A generator of pseudo-random numbers.",
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Twister)),
      __init__: method("*args, **kwargs", initialize),
      seed: method("n?, /", seed),
      random: method("", (self: Twister) => float(((self.word() >>> 5) * 67108864 + (self.word() >>> 6)) / 2 ** 53)),
      getrandbits: method("k, /", getrandbits),
      getstate: method("", (self: Twister) => tuple([...new Uint32Array(self.state), self.position])),
      setstate: method("state, /", setstate),
    }),
  }),
  Twister,
);

export default nativeModule("_random", () => linked({ Random: randomType }));
