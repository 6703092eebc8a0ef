// The objects that `hashlib` hands out.
import {
  allocate,
  builtinType,
  func,
  getter,
  linked,
  type Member,
  type Members,
  method,
  overflowError,
  type PyType,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { bufferOf, isBuffer, PyBytes } from "../../types/bytes/bytes.ts";
import { toHex } from "../../types/bytes/hex.ts";
import { latin1Bytes, latin1Text } from "../../types/bytes/latin1.ts";
import { identityOf } from "../../types/hash.ts";
import { sizeArgument } from "../../types/str/arguments.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { type Algorithm, type HashState, nodeCrypto, startHash } from "./algorithms.ts";

/** Input up to this size is kept, and hashed in one call, which costs much less than starting a hash. */
const SHORT = 512;

export class PyHash extends PyObject {
  declare readonly algorithm: Algorithm;
  declare readonly digestSize: number;
  declare private state: HashState | undefined;
  declare private pending: string;

  constructor(algorithm: Algorithm, digestSize = algorithm.digestSize, state?: HashState, pending = "") {
    super();
    this.algorithm = algorithm;
    this.digestSize = digestSize;
    this.state = state;
    this.pending = pending;
  }

  get cls(): PyType {
    return hashType;
  }

  private started(): HashState {
    if (this.state === undefined) {
      this.state = startHash(this.algorithm);
      this.state.update(latin1Bytes(this.pending));
    }
    return this.state;
  }

  update(input: Value): void {
    if (this.state === undefined && input instanceof PyBytes && this.pending.length + input.size <= SHORT) {
      this.pending += input.text;
      return;
    }
    if (strValue(input) !== undefined) throw typeError("Strings must be encoded before hashing");
    if (!isBuffer(input)) throw typeError("object supporting the buffer API required");
    const data = bufferOf(input)!;
    if (this.state === undefined && this.pending.length + data.length <= SHORT) this.pending += latin1Text(data);
    else this.started().update(data);
  }

  copy(): PyHash {
    return allocate(this.cls, PyHash, this.algorithm, this.digestSize, this.state?.copy(), this.pending);
  }

  /** Latin-1 text, or hexadecimal digits. */
  digest(form: "binary" | "hex", length = this.digestSize): string {
    const { pending } = this;
    const crypto = this.state === undefined && this.digestSize > 0 ? nodeCrypto() : null;
    if (crypto !== null)
      return crypto.hash(this.algorithm.nodeName, isAscii(pending) ? pending : latin1Bytes(pending), form);
    const digest = this.started().digest(length);
    return form === "hex" ? toHex(latin1Bytes(digest)) : digest;
  }
}

const hashMembers = (): Members =>
  linked({
    update: method("obj, /", (self: PyHash, input: Value) => self.update(input)),
    copy: method("", (self: PyHash) => self.copy()),
    digest: method("", (self: PyHash) => new PyBytes(self.digest("binary"))),
    hexdigest: method("", (self: PyHash) => self.digest("hex")),
    name: getter((self: PyHash) => self.algorithm.name),
    digest_size: getter((self: PyHash) => self.digestSize),
    block_size: getter((self: PyHash) => self.algorithm.portable.blockLen),
    __repr__: method(
      "",
      (self: PyHash) => `<${self.algorithm.name} ${typeName(self)} object @ 0x${identityOf(self).toString(16)}>`,
    ),
  });

export const hashType: PyType = builtinType("_hashlib.HASH", () => ({ members: hashMembers() }), PyHash);

function outputLength(value: Value): number {
  const length = sizeArgument(value);
  if (length < 0) throw valueError("negative digest length");
  if (length >= 2 ** 29) throw overflowError("digest length is too large");
  return length;
}

export const extendableType: PyType = builtinType("_hashlib.HASHXOF", () => ({
  bases: [hashType],
  members: linked({
    digest: method("length", (self: PyHash, length: Value) => new PyBytes(self.digest("binary", outputLength(length)))),
    hexdigest: method("length", (self: PyHash, length: Value) => self.digest("hex", outputLength(length))),
  }),
}));

/** Constructors take their first input as `data`, or by its older name `string`. */
export function fed(hash: PyHash, data: Value | undefined, string: Value | undefined): PyHash {
  if (data !== undefined && string !== undefined) {
    throw typeError(
      "'data' and 'string' are mutually exclusive and support for 'string' keyword parameter is slated for removal in a future version.",
    );
  }
  if (data !== undefined || string !== undefined) hash.update(data === undefined ? string! : data);
  return hash;
}

export function newHash(algorithm: Algorithm): PyHash {
  return algorithm.digestSize === 0 ? allocate(extendableType, PyHash, algorithm) : new PyHash(algorithm);
}

export const INPUT = "data?, *, usedforsecurity?, string?";

export function hashConstructor(algorithm: Algorithm): Member {
  return func(INPUT, (data?: Value, _?: Value, string?: Value) => fed(newHash(algorithm), data, string));
}
