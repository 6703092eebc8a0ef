// `_sha2`. It stands apart from `_hashlib`, so that `random`, which hashes seeds, brings no other algorithm into a bundle.
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2";
import { linked, nativeModule } from "../core/index.ts";
import { algorithmOf } from "./_hashlib/algorithms.ts";
import { hashConstructor } from "./_hashlib/hash.ts";

export default nativeModule("_sha2", () =>
  linked({
    sha224: hashConstructor(algorithmOf("sha224", sha224)),
    sha256: hashConstructor(algorithmOf("sha256", sha256)),
    sha384: hashConstructor(algorithmOf("sha384", sha384)),
    sha512: hashConstructor(algorithmOf("sha512", sha512)),
  }),
);
