// `tell` and `seek` on a text file.
//
// A position is the byte offset where that is enough. Otherwise it also packs the decoder's state there and a number
// of characters to skip:  offset | flags << 64 | skip << 128.
import { callMethod, index, int, type Int, repr, truth, eq, type Value, valueError } from "../../core/index.ts";
import { NO_BYTES } from "./byte-arrays.ts";
import type { Decoder } from "./decoders.ts";
import { ioError, unsupported } from "./errors.ts";
import type { Snapshot, TextFile } from "./text-file.ts";

function checkSeekable(file: TextFile): void {
  file.checkOpen();
  if (!file.isSeekable) throw unsupported("underlying stream is not seekable");
}

/** Moves the snapshot to the last point between characters that is not beyond the index `used`. */
function advanceSnapshot(snapshot: Snapshot, decoder: Decoder, used: number): void {
  for (let step = used - snapshot.offset; step > 0 && snapshot.offset < used;) {
    step = Math.min(step, snapshot.input.length);
    decoder.setState([NO_BYTES, snapshot.flags]);
    let count = decoder.decode(snapshot.input.subarray(0, step), false).length;
    let fed = step;
    while (decoder.getState()[0].length > 0 && fed < snapshot.input.length)
      count += decoder.decode(snapshot.input.subarray(fed, ++fed), false).length;
    const [held, flags] = decoder.getState();
    if (fed === 0 || held.length > 0 || snapshot.offset + count > used) {
      step >>= 1;
      continue;
    }
    snapshot.flags = flags;
    snapshot.input = snapshot.input.subarray(fed);
    snapshot.offset += count;
    step = used - snapshot.offset;
  }
}

export function tell(file: TextFile): Value {
  checkSeekable(file);
  if (!file.isTelling) throw ioError("telling position disabled by 'next()' call");
  file.drain();
  callMethod(file, "flush");
  const end = callMethod(file.attached(), "tell");
  const { decoder, snapshot } = file;
  if (decoder === undefined || snapshot === undefined) return end;
  const state = decoder.getState();
  try {
    advanceSnapshot(snapshot, decoder, file.used);
  } finally {
    decoder.setState(state);
  }
  const offset = BigInt(index(end)) - BigInt(snapshot.input.length);
  return int(offset | (BigInt(snapshot.flags) << 64n) | (BigInt(file.used - snapshot.offset) << 128n));
}

function seekEnd(file: TextFile): Value {
  callMethod(file, "flush");
  file.forgetDecoded();
  file.decoder?.reset();
  const position = callMethod(file.attached(), "seek", 0, 2);
  file.encoder?.restart(position === 0);
  return position;
}

function seekCookie(file: TextFile, cookie: Int): void {
  const packed = BigInt(cookie);
  const flags = int(BigInt.asUintN(64, packed >> 64n));
  callMethod(file, "flush");
  callMethod(file.attached(), "seek", int(BigInt.asUintN(64, packed)));
  file.forgetDecoded();
  if (cookie === 0) file.decoder?.reset();
  else file.decoder?.setState([NO_BYTES, flags]);
  file.snapshot = { flags: cookie === 0 ? (file.decoder?.getState()[1] ?? 0) : flags, input: NO_BYTES, offset: 0 };
  for (let skip = Number(packed >> 128n); skip > 0; skip -= file.used) {
    if (!file.readChunk()) throw ioError("can't restore logical file position");
    file.used = Math.min(skip, file.decoded!.length);
  }
  file.encoder?.restart(cookie === 0);
}

export function seek(file: TextFile, cookie: Value, whence: number): Value {
  checkSeekable(file);
  if (whence < 0 || whence > 2) throw valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
  if (whence > 0 && !truth(eq(cookie, 0)))
    throw unsupported(`can't do nonzero ${whence === 1 ? "cur" : "end"}-relative seeks`);
  if (whence === 2) return seekEnd(file);
  const target = index(whence === 1 ? callMethod(file, "tell") : cookie);
  if (target < 0) throw valueError(`negative seek position ${repr(target)}`);
  seekCookie(file, target);
  return target;
}
