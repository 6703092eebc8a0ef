// The hash functions. Node's are several times faster than JavaScript ones, so they are used where they exist.
import { blake2b, blake2s } from "@noble/hashes/blake2";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2";
import { sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from "@noble/hashes/sha3";
import type { CHash } from "@noble/hashes/utils";
import { nodeProcess } from "../../host/node.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";

type NodeCrypto = typeof import("node:crypto");

export interface Algorithm {
  readonly name: string;
  readonly nodeName: string;
  readonly portable: CHash;
  /** 0 for one whose caller chooses the length. */
  readonly digestSize: number;
}

/** A hash in progress. Digests are Latin-1 text, and taking one does not end it. */
export interface HashState {
  update(data: Uint8Array): void;
  copy(): HashState;
  digest(length: number): string;
}

export interface PortableHash {
  update(data: Uint8Array): unknown;
  clone(): PortableHash;
  digest(): Uint8Array;
  xof?(length: number): Uint8Array;
}

export function algorithmOf(name: string, portable: CHash): Algorithm {
  const special: Record<string, string | undefined> = {
    shake_128: "shake128",
    shake_256: "shake256",
    blake2b: "blake2b512",
    blake2s: "blake2s256",
  };
  const digestSize = name.startsWith("shake") ? 0 : portable.outputLen;
  return { name, nodeName: special[name] ?? name.replace("_", "-"), portable, digestSize };
}

let byName: Map<string, Algorithm> | undefined;

export function algorithms(): Map<string, Algorithm> {
  const portables = () => ({
    md5,
    sha1,
    sha224,
    sha256,
    sha384,
    sha512,
    sha512_224,
    sha512_256,
    sha3_224,
    sha3_256,
    sha3_384,
    sha3_512,
    ripemd160,
    shake_128: shake128,
    shake_256: shake256,
    blake2b,
    blake2s,
  });
  return (byName ??= new Map(
    Object.entries(portables()).map(([name, portable]) => [name, algorithmOf(name, portable as CHash)]),
  ));
}

/** Takes OpenSSL's spellings too: `SHA256`, `sha-256`, `sha3-256`. */
export function findAlgorithm(spelling: string): Algorithm | undefined {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^sha2-/, "sha")
      .replace(/[-_/]/g, "");
  return (
    algorithms().get(spelling) ??
    [...algorithms().values()].find(({ name, nodeName }) => [plain(name), plain(nodeName)].includes(plain(spelling)))
  );
}

let crypto: NodeCrypto | null | undefined;

export function nodeCrypto(): NodeCrypto | null {
  return crypto === undefined ? (crypto = nodeProcess()?.getBuiltinModule("crypto") ?? null) : crypto;
}

export function portableState(hash: PortableHash, extendable = false): HashState {
  return {
    update: (data) => void hash.update(data),
    copy: () => portableState(hash.clone(), extendable),
    digest: (length) => latin1Text(extendable ? hash.clone().xof!(length) : hash.clone().digest()),
  };
}

function nodeState(hash: ReturnType<NodeCrypto["createHash"]>): HashState {
  return {
    update: (data) => void hash.update(data),
    copy: () => nodeState(hash.copy()),
    digest: (outputLength) => (outputLength === 0 ? "" : hash.copy({ outputLength }).digest("binary")),
  };
}

export function startHash({ nodeName, portable, digestSize }: Algorithm): HashState {
  const hash = nodeCrypto()?.createHash(nodeName);
  return hash === undefined ? portableState(portable.create() as PortableHash, digestSize === 0) : nodeState(hash);
}
