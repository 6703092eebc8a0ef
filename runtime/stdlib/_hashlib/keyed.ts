// HMAC, and the functions that derive keys from passwords.
import { pbkdf2 } from "@noble/hashes/pbkdf2";
import { scrypt } from "@noble/hashes/scrypt";
import {
  builtinType,
  func,
  getter,
  intValue,
  isNative,
  linked,
  type Members,
  method,
  newError,
  overflowError,
  type PyType,
  repr,
  strValue,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { valueErrorType } from "../../exceptions/types.ts";
import { PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { identityOf } from "../../types/hash.ts";
import { badArgument, sizeArgument, stringArgument } from "../../types/str/arguments.ts";
import { type Algorithm, findAlgorithm, nodeCrypto } from "./algorithms.ts";
import { PyHash } from "./hash.ts";

export const unsupportedType: PyType = builtinType("_hashlib.UnsupportedDigestmodError", () => ({
  bases: [valueErrorType],
}));

export function algorithmNamed(name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm === undefined) throw newError(unsupportedType, `unsupported hash type ${name}`);
  return algorithm;
}

/** A name, or one of the `openssl_...` constructors. */
function algorithmOf(digest: Value): Algorithm {
  const name = strValue(digest) ?? (isNative(digest) ? /^openssl_(.*)/.exec(digest.native.name)?.[1] : undefined);
  if (name === undefined) throw newError(unsupportedType, `Unsupported digestmod ${repr(digest)}`);
  const algorithm = algorithmNamed(name);
  if (algorithm.digestSize === 0) throw valueError(`${name} has no fixed digest size`);
  return algorithm;
}

class PyHmac extends PyObject {
  declare readonly inner: PyHash;
  declare readonly outer: PyHash;

  constructor(inner: PyHash, outer: PyHash) {
    super();
    this.inner = inner;
    this.outer = outer;
  }

  get cls(): PyType {
    return hmacType;
  }

  digest(form: "binary" | "hex"): string {
    const outer = this.outer.copy();
    outer.update(new PyBytes(this.inner.digest("binary")));
    return outer.digest(form);
  }
}

function hashOf(algorithm: Algorithm, data: Uint8Array): PyHash {
  const hash = new PyHash(algorithm);
  hash.update(new PyBytes(data));
  return hash;
}

function newHmac(secret: Value, message: Value = null, digest: Value = null): PyHmac {
  const given = requireBuffer(secret);
  if (digest === null) throw typeError("Missing required parameter 'digestmod'.");
  const algorithm = algorithmOf(digest);
  const key = new Uint8Array(algorithm.portable.blockLen);
  key.set(given.length > key.length ? new PyBytes(hashOf(algorithm, given).digest("binary")).data : given);
  const keyed = (mask: number): PyHash =>
    hashOf(
      algorithm,
      key.map((byte) => byte ^ mask),
    );
  const hmac = new PyHmac(keyed(0x36), keyed(0x5c));
  if (message !== null) hmac.inner.update(message);
  return hmac;
}

const hmacType: PyType = builtinType(
  "_hashlib.HMAC",
  () => ({
    final: true,
    members: linked({
      update: method("msg", (self: PyHmac, message: Value) => self.inner.update(message)),
      copy: method("", (self: PyHmac) => new PyHmac(self.inner.copy(), self.outer)),
      digest: method("", (self: PyHmac) => new PyBytes(self.digest("binary"))),
      hexdigest: method("", (self: PyHmac) => self.digest("hex")),
      name: getter((self: PyHmac) => `hmac-${self.inner.algorithm.name}`),
      digest_size: getter((self: PyHmac) => self.inner.digestSize),
      block_size: getter((self: PyHmac) => self.inner.algorithm.portable.blockLen),
      __repr__: method(
        "",
        (self: PyHmac) => `<${self.inner.algorithm.name} HMAC object @ 0x${identityOf(self).toString(16)}>`,
      ),
    }),
  }),
  PyHmac,
);

function positive(value: Value, what: string): number {
  const count = sizeArgument(value);
  if (count < 1) throw valueError(`${what} must be greater than 0.`);
  if (count >= 2 ** 31) throw overflowError(`${what} is too great.`);
  return count;
}

function derivePbkdf2(name: Value, password: Value, salt: Value, iterations: Value, dklen: Value = null): PyBytes {
  const algorithm = algorithmOf(stringArgument(name, "pbkdf2_hmac() argument 'hash_name'"));
  const [secret, seed] = [requireBuffer(password), requireBuffer(salt)];
  const c = positive(iterations, "iteration value");
  const dkLen = dklen === null ? algorithm.digestSize : positive(dklen, "key length");
  const key =
    nodeCrypto()?.pbkdf2Sync(secret, seed, c, dkLen, algorithm.nodeName) ??
    pbkdf2(algorithm.portable, secret, seed, { c, dkLen });
  return new PyBytes(new Uint8Array(key));
}

function costOf(value: Value, name: string): number {
  const cost = intValue(value);
  if (cost === undefined) throw badArgument(`scrypt() argument '${name}'`, "int", value);
  if (cost < 0) throw typeError(`${name} is required and must be an unsigned int`);
  return Number(cost);
}

function deriveScrypt(
  password: Value,
  salt: Value,
  n: Value,
  block: Value,
  parallel: Value,
  limit: Value = 0,
  dklen: Value = 64,
): PyBytes {
  const [secret, seed] = [requireBuffer(password), requireBuffer(salt)];
  const [N, r, p] = [costOf(n, "n"), costOf(block, "r"), costOf(parallel, "p")];
  const [maxmem, dkLen] = [sizeArgument(limit) || 2 ** 25, sizeArgument(dklen)];
  if (N < 2 || !Number.isInteger(Math.log2(N))) throw valueError("n must be a power of 2.");
  if (maxmem < 0 || maxmem >= 2 ** 31) throw valueError("maxmem must be positive and smaller than 2147483647");
  if (dkLen <= 0 || dkLen >= 2 ** 31) throw valueError("dklen must be greater than 0 and smaller than 2147483647");
  if (r === 0 || p === 0 || N >= 2 ** (16 * r) || 128 * r * (N + p + 2) > maxmem) {
    throw valueError("Invalid parameter combination for n, r, p, maxmem.");
  }
  const key =
    nodeCrypto()?.scryptSync(secret, seed, dkLen, { N, r, p, maxmem }) ??
    scrypt(secret, seed, { N, r, p, dkLen, maxmem });
  return new PyBytes(new Uint8Array(key));
}

export const keyedMembers = (): Members =>
  linked({
    HMAC: hmacType,
    hmac_new: func("key, msg?, digestmod?", newHmac),
    hmac_digest: func(
      "key, msg, digest",
      (key: Value, message: Value, digest: Value) =>
        new PyBytes(newHmac(key, new PyBytes(requireBuffer(message)), digest).digest("binary")),
    ),
    pbkdf2_hmac: func("hash_name, password, salt, iterations, dklen?", derivePbkdf2),
    scrypt: func("password, *, salt, n, r, p, maxmem?, dklen?", deriveScrypt),
  });
