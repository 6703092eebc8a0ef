// The native half of `io`.
import { func, linked, type Members, nativeModule, type Value } from "../../core/index.ts";
import { open } from "../../builtins/io.ts";
import { blockingIOErrorType } from "../../exceptions/types.ts";
import { bufferedBaseType, DEFAULT_BUFFER_SIZE, ioBaseType, rawBaseType, textBaseType } from "./base.ts";
import { bufferedPairType } from "./buffered-pair.ts";
import { bufferedRandomType, bufferedReaderType, bufferedWriterType } from "./buffered.ts";
import { bytesIOType } from "./bytes-io.ts";
import { textArgument, unsupportedOperationType } from "./errors.ts";
import { fileIOType } from "./file-io.ts";
import { newlineDecoderType } from "./newline-decoder-type.ts";
import { openFile } from "./open.ts";
import { stringIOType } from "./string-io.ts";
import { textWrapperType } from "./text-wrapper.ts";

export const fileMembers = (): Members =>
  linked({
    DEFAULT_BUFFER_SIZE,
    BlockingIOError: blockingIOErrorType,
    UnsupportedOperation: unsupportedOperationType,
    FileIO: fileIOType,
    BytesIO: bytesIOType,
    StringIO: stringIOType,
    BufferedReader: bufferedReaderType,
    BufferedWriter: bufferedWriterType,
    BufferedRandom: bufferedRandomType,
    BufferedRWPair: bufferedPairType,
    IncrementalNewlineDecoder: newlineDecoderType,
    TextIOWrapper: textWrapperType,
    open,
    open_code: func("path", (path: Value) => openFile(textArgument("open_code() argument 'path'", path), "rb")),
    text_encoding: func("encoding, stacklevel?, /", (encoding: Value) => encoding ?? "locale"),
  });

export default nativeModule("_io", () => [
  fileMembers(),
  linked({
    _IOBase: ioBaseType,
    _RawIOBase: rawBaseType,
    _BufferedIOBase: bufferedBaseType,
    _TextIOBase: textBaseType,
  }),
]);
