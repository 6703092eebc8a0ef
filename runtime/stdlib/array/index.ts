// The module `array`.
import {
  allocate,
  callMethod,
  func,
  getattr,
  infoOf,
  isSubtype,
  isType,
  linked,
  nativeModule,
  toSize,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { decodeFrom } from "../../types/bytes/buffer.ts";
import { importModule } from "../../modules/index.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { PackedArray } from "./array.ts";
import { characterArgument, holdsText, type Kind, kindOf, KINDS } from "./kinds.ts";
import { extend } from "./sequence.ts";
import { arrayType, swapBytes } from "./type.ts";

/** From 2 up, an odd machine format is the big-endian form of the one before it. 18 is UTF-16, and 20 UTF-32. */
function readItems(format: number, source: PyBytes): PackedArray {
  const bigEndian = format > 1 && format % 2 === 1;
  if (format >= 18) {
    const encoding = `utf-${format < 20 ? 16 : 32}-${bigEndian ? "be" : "le"}`;
    return extend(new PackedArray(kindOf("w")!), decodeFrom(source, encoding, "surrogatepass"));
  }
  const items = new PackedArray(KINDS.find((kind) => kind.machineFormat === format - +bigEndian)!);
  items.appendBytes(source.data);
  if (bigEndian) swapBytes(items.exportBytes(), items.itemSize);
  return items;
}

/** Unpickles an array, perhaps from a machine with other sizes. Integers then keep their size, not their code. */
function reconstruct(cls: Value, typecode: Value, machineFormat: Value, source: Value): Value {
  const declared = kindOf(String.fromCodePoint(characterArgument(typecode, "_array_reconstructor() argument 2")));
  const format = toSize(machineFormat);
  if (!isType(cls)) throw typeError(`first argument must be a type object, not ${typeName(cls)}`);
  if (!isSubtype(cls, arrayType)) throw typeError(`${infoOf(cls).fullName} is not a subtype of array.array`);
  if (declared === undefined) throw valueError("second argument must be a valid type code");
  if (format < 0 || format > 21) throw valueError("third argument must be a valid machine format code.");
  if (!(source instanceof PyBytes)) throw typeError(`fourth argument should be bytes, not ${typeName(source)}`);
  const items = readItems(format, source);
  const keepsCode = format >= 14 || declared.machineFormat === format;
  const kind: Kind = keepsCode ? declared : items.kind;
  const same = kind.machineFormat === items.kind.machineFormat && !holdsText(kind);
  const self = allocate(cls, PackedArray, kind);
  if (same) self.appendBytes(items.exportBytes());
  return same ? self : extend(self, items.toList());
}

export default nativeModule("array", () => {
  callMethod(getattr(importModule("_collections_abc"), "MutableSequence"), "register", arrayType);
  return linked({
    __doc__: "Compact sequences of numbers or characters.",
    array: arrayType,
    ArrayType: arrayType,
    typecodes: KINDS.map((kind) => kind.code).join(""),
    _array_reconstructor: func("arraytype, typecode, mformat_code, items, /", reconstruct),
  });
});
