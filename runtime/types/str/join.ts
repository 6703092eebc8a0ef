// `str.join`.
import { isIterable, isPlainArray, strValue, toArray, typeError, typeName, type Value } from "../../core/index.ts";
import { TextBuilder } from "./builder.ts";
import { isAscii } from "./code-points.ts";

/** The items to join. The caller must not change them. */
export function joinItems(iterable: Value): readonly Value[] {
  if (isPlainArray(iterable)) return iterable;
  if (!isIterable(iterable)) throw typeError("can only join an iterable");
  return toArray(iterable);
}

function joinedText(item: Value, position: number): string {
  const text = strValue(item);
  if (text === undefined) throw typeError(`sequence item ${position}: expected str instance, ${typeName(item)} found`);
  return text;
}

function isShortAscii(item: Value): boolean {
  return typeof item === "string" && item.length <= 16 && isAscii(item);
}

export function joinStrings(separator: string, iterable: Value): string {
  const items = joinItems(iterable);
  if (items.length <= 8) {
    let result = items.length === 0 ? "" : joinedText(items[0], 0);
    for (let position = 1; position < items.length; position++)
      result += separator + joinedText(items[position], position);
    return result;
  }
  // The engine is quicker with long or wide pieces, and the first and the last tell what to expect.
  if (!isShortAscii(items[0]) || !isShortAscii(items[items.length - 1]) || !isShortAscii(separator))
    return (items.every((item) => typeof item === "string") ? (items as string[]) : items.map(joinedText)).join(
      separator,
    );
  const builder = new TextBuilder();
  for (let position = 0; position < items.length; position++) {
    const item = items[position];
    if (position > 0 && separator !== "") builder.add(separator);
    builder.add(typeof item === "string" ? item : joinedText(item, position));
  }
  return builder.flush();
}
