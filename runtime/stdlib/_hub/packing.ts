// A shortcut around `pickle`, which is written in Python, for the long sequences of plain values that pools carry.
import { float, floatValue, tuple, typeOf, type Value } from "../../core/index.ts";
import { nodeModule } from "../../host/node.ts";
import { bytesOf, requireBuffer } from "../../types/bytes/bytes.ts";
import { floatType } from "../../types/float/type.ts";
import { tupleType } from "../../types/tuple/type.ts";

/** An array stands for a tuple, and an object for a float that would pass for an int. */
type Plain = null | boolean | number | bigint | string | { float: number } | Plain[];

function toPlain(value: Value): Plain | undefined {
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return value;
  const type = typeOf(value);
  if (type === floatType) return { float: floatValue(value)! };
  return type === tupleType ? allPlain(value as Value[]) : undefined;
}

function allPlain(items: readonly Value[]): Plain[] | undefined {
  const plain: Plain[] = [];
  for (const item of items) {
    const converted = toPlain(item);
    if (converted === undefined) return undefined;
    plain.push(converted);
  }
  return plain;
}

function fromPlain(plain: Plain): Value {
  if (plain === null || typeof plain !== "object") return plain;
  return Array.isArray(plain) ? tuple(plain.map(fromPlain)) : float(plain.float);
}

/** The items as bytes, or None unless each is immutable all through, so that nothing else can refer into them. */
export function pack(items: Value[]): Value {
  const plain = allPlain(items);
  return plain === undefined ? null : bytesOf(new Uint8Array(nodeModule("v8", "a pool").serialize(plain)));
}

export function unpack(data: Value, asTuple: boolean): Value {
  const items = (nodeModule("v8", "a pool").deserialize(requireBuffer(data)) as Plain[]).map(fromPlain);
  return asTuple ? tuple(items) : items;
}
