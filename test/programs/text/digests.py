# python: 3.13
import binascii
import hashlib
import hmac

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


for name in sorted(hashlib.algorithms_guaranteed):
    size = [8] if name.startswith("shake") else []
    short = hashlib.new(name, b"caf\xe9")
    long = short.copy()
    long.update(bytearray(1000))
    print(name, short.digest_size, short.block_size, short.hexdigest(*size)[:16], long.digest(*size)[:8].hex())

blob = bytes(range(256)) * 2
show(
    lambda: hashlib.blake2b(b"a", digest_size=9, key=b"k", salt=b"s", person=b"p", fanout=2, depth=3, node_offset=5).hexdigest(),
    lambda: hashlib.blake2s(b"a", digest_size=9, leaf_size=64, node_depth=1, inner_size=8).hexdigest(),
    lambda: (hmac.new(blob, b"text", hashlib.sha256).hexdigest(), hmac.digest(b"key", b"text", "md5").hex()),
    lambda: (hashlib.pbkdf2_hmac("sha1", b"p", b"s", 3, 8).hex(), hashlib.scrypt(b"p", salt=b"s", n=4, r=1, p=1, dklen=8).hex()),
    lambda: [hmac.compare_digest(a, b) for a, b in [("a", "a"), (b"a", b"b"), (b"a", b"ab")]],
    lambda: hashlib.md5("text"),
    lambda: hashlib.new("unheard of"),
    lambda: hashlib.blake2s(digest_size=33),
    lambda: (binascii.crc32(blob, -1), binascii.crc_hqx(blob, 0), binascii.hexlify(b"abc", "-"), binascii.unhexlify("6A")),
    lambda: (binascii.a2b_base64(binascii.b2a_base64(blob)) == blob, len(binascii.a2b_base64("YW-_" * 100))),
    lambda: (binascii.a2b_base64("Y Q\n=="), binascii.b2a_uu(b"abcd"), binascii.a2b_uu("$86)C9"), binascii.a2b_qp("a=3D=\nb")),
    lambda: binascii.b2a_qp(b"caf\xe9 \n" + b"x" * 80),
    *[lambda t=t: binascii.a2b_base64(t, strict_mode=True) for t in ("YQ", "YWJjZ", "=YQ", "YQ==a", "Y Q==", "é")],
    lambda: binascii.unhexlify("abc"),
)
