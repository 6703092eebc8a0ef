// BLAKE2 with its parameters: keys, salts, digest sizes and tree positions.
import {
  allocate,
  builtinType,
  constructor,
  index,
  type Members,
  nativeModule,
  notImplementedError,
  overflowError,
  type PyType,
  truth,
  type Value,
  valueError,
} from "../core/index.ts";
import { requireBuffer } from "../types/bytes/bytes.ts";
import { intArgument } from "../types/str/arguments.ts";
import { algorithms, type PortableHash, portableState } from "./_hashlib/algorithms.ts";
import { fed, hashType, PyHash } from "./_hashlib/hash.ts";

const SIGNATURE =
  "data?, *, digest_size?, key?, salt?, person?, fanout?, depth?, leaf_size?, node_offset?, node_depth?, inner_size?, last_node?, usedforsecurity?, string?";

/** The library takes no tree parameters, but they are only XORed into its first state words. */
interface Blake2Hash extends PortableHash {
  get(): number[];
  set(...words: number[]): void;
}

function ranged(value: Value, name: string, least: number, most: number, unit = ""): number {
  const number = intArgument(value);
  if (number < least || number > most) throw valueError(`${name} must be between ${least} and ${most}${unit}`);
  return number;
}

function unsigned(value: Value, name: string, bits: number): bigint {
  const number = BigInt(index(value));
  if (number < 0n) throw valueError("Cannot convert negative int");
  if (number >> BigInt(bits) > 0n) throw overflowError(`${name} is too large`);
  return number;
}

function limited(value: Value | undefined, name: string, most: number): Uint8Array {
  const data = value === undefined ? new Uint8Array(0) : requireBuffer(value);
  if (data.length > most) throw valueError(`maximum ${name} length is ${most} bytes`);
  return data;
}

/** @param size The largest digest: 64 for BLAKE2b, 32 for BLAKE2s. */
function create(name: string, size: number, cls: PyType, args: (Value | undefined)[]): PyHash {
  const algorithm = algorithms().get(name)!;
  const [
    data,
    digestSize = size,
    key,
    salt,
    person,
    fanout = 1,
    depth = 1,
    leafSize = 0,
    offset = 0,
    nodeDepth = 0,
    innerSize = 0,
  ] = args;
  const [lastNode = false, , string] = args.slice(11);
  if (args.slice(1, 12).every((value) => value === undefined))
    return fed(allocate(cls, PyHash, algorithm), data, string);
  const dkLen = ranged(digestSize, "digest_size", 1, size, " bytes");
  const secret = limited(key, "key", size);
  const block = new Uint8Array(size);
  const fields = new DataView(block.buffer);
  block.set(limited(salt, "salt", size / 4), size / 2);
  block.set(limited(person, "person", size / 4), (size * 3) / 4);
  // The library has put in a fanout and a depth of 1.
  block.set([ranged(fanout, "fanout", 0, 255) ^ 1, ranged(depth, "depth", 1, 255) ^ 1], 2);
  fields.setUint32(4, Number(unsigned(leafSize, "leaf_size", 32)), true);
  fields.setBigUint64(8, unsigned(offset, "node_offset", size === 64 ? 64 : 48), true);
  block.set([ranged(nodeDepth, "node_depth", 0, 255), ranged(innerSize, "inner_size", 0, size)], size === 64 ? 16 : 14);
  if (truth(lastNode)) throw notImplementedError(`py2js does not support last_node in ${name}()`);
  const start = algorithm.portable.create as (options: object) => PortableHash;
  const hash = start({ dkLen, key: secret.length > 0 ? secret : undefined }) as Blake2Hash;
  hash.set(...hash.get().map((word, at) => word ^ fields.getInt32(at * 4, true)));
  return fed(allocate(cls, PyHash, algorithm, dkLen, portableState(hash)), data, string);
}

function sizes(size: number): Members {
  return { SALT_SIZE: size / 4, PERSON_SIZE: size / 4, MAX_KEY_SIZE: size, MAX_DIGEST_SIZE: size };
}

function variant(name: string, size: number): Members {
  const type = builtinType(`_blake2.${name}`, () => ({
    bases: [hashType],
    final: true,
    members: {
      ...sizes(size),
      __new__: constructor(SIGNATURE, (cls: PyType, ...args: (Value | undefined)[]) => create(name, size, cls, args)),
    },
  }));
  const constants = Object.entries(sizes(size)).map(([key, value]) => [`${name.toUpperCase()}_${key}`, value] as const);
  return { [name]: type, ...Object.fromEntries(constants) };
}

export default nativeModule("_blake2", () => [variant("blake2b", 64), variant("blake2s", 32)]);
