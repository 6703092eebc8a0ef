// `_hashlib`, under CPython's `hashlib` and `hmac`.
import { computed, func, linked, nativeModule, strValue, typeError, typeName, type Value } from "../../core/index.ts";
import { isBuffer, requireBuffer } from "../../types/bytes/bytes.ts";
import { latin1Bytes } from "../../types/bytes/latin1.ts";
import { frozensetOf } from "../../types/set/set.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { algorithms } from "./algorithms.ts";
import { extendableType, fed, hashConstructor, hashType, INPUT, newHash } from "./hash.ts";
import { algorithmNamed, keyedMembers, unsupportedType } from "./keyed.ts";

function secretsOf(a: Value, b: Value): Uint8Array[] {
  const texts = [strValue(a), strValue(b)].filter((text) => text !== undefined);
  if (texts.length === 2) {
    if (!texts.every(isAscii)) throw typeError("comparing strings with non-ASCII characters is not supported");
    return texts.map(latin1Bytes);
  }
  if (isBuffer(a) || isBuffer(b)) return [requireBuffer(a), requireBuffer(b)];
  throw typeError(`unsupported operand types(s) or combination of types: '${typeName(a)}' and '${typeName(b)}'`);
}

/** Reads all of `b` whatever it finds, so that the time taken does not tell where they differ. */
function compareDigest(a: Value, b: Value): boolean {
  const [left, right] = secretsOf(a, b);
  const compared = left.length === right.length ? left : right;
  return right.reduce((difference, byte, at) => difference | (byte ^ compared[at]), left.length ^ right.length) === 0;
}

export default nativeModule("_hashlib", () => [
  // `hashlib` finds these by computed names.
  Object.fromEntries(
    [...algorithms().values()].map((algorithm) => [`openssl_${algorithm.name}`, hashConstructor(algorithm)]),
  ),
  keyedMembers(),
  linked({
    new: func(`name, ${INPUT}`, (name: Value, data?: Value, _?: Value, string?: Value) => {
      if (strValue(name) === undefined) throw typeError("name must be a string");
      return fed(newHash(algorithmNamed(strValue(name)!)), data, string);
    }),
    compare_digest: func("a, b, /", compareDigest),
    get_fips_mode: func("", () => 0),
    openssl_md_meth_names: computed(() => frozensetOf([...algorithms().keys()])),
    HASH: hashType,
    HASHXOF: extendableType,
    UnsupportedDigestmodError: unsupportedType,
  }),
]);
