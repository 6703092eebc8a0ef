// The pieces that each family of random programs is made from.
import fc from "fast-check";

export type Source = fc.Arbitrary<string>;

/** One of these words. */
export const oneOf = (words: string): Source => fc.constantFrom(...words.trim().split(/\s+/));

/** One of these phrases, which ` ¦ ` separates. */
export const phrase = (phrases: string): Source => fc.constantFrom(...phrases.trim().split(/\s+¦\s+/));

export const either = (...options: Source[]): Source => fc.oneof(...options);

/** A template literal whose holes are filled at random. */
export function source(texts: TemplateStringsArray, ...holes: Source[]): Source {
  return fc.tuple(...holes).map((parts) => texts.reduce((all, text, position) => all + parts[position - 1] + text));
}

/** A choice within a recursive grammar. At the depth `deepest` it is always the first option. */
export function nested(depthIdentifier: string, deepest: number): (...options: Source[]) => Source {
  return (...options) => fc.oneof({ maxDepth: deepest, depthIdentifier, depthSize: "medium" }, ...options);
}

export const indent = (text: string): string => text.replaceAll(/^/gm, "    ");

export function lines(line: Source, fewest: number, most: number): Source {
  return fc.array(line, { minLength: fewest, maxLength: most, size: "max" }).map((all) => all.join("\n"));
}

/** A failure is reported, and the program goes on. */
export const guarded = (statement: Source): Source =>
  statement.map((text) => `try:\n${indent(text)}\nexcept Exception as e:\n    failed(e)`);

/** A tuple of `count` argument tuples, with one value from each of `columns`. */
export function inputs(count: number, ...columns: Source[]): Source {
  return fc
    .array(fc.tuple(...columns), { minLength: count, maxLength: count })
    .map((rows) => rows.map((row) => `(${row.join(", ")},)`).join(", "));
}

/** A function that is called with each of the inputs: compiling costs more than running. */
export function calledWith(parameters: string, rows: Source, body: Source): Source {
  return source`@run(${rows})\ndef program(${fc.constant(parameters)}):\n${body.map(indent)}`;
}

export const small = oneOf("0 1 2 3 -1 -2 5");
export const comparison = oneOf("< <= == != > >=");
export const bound = oneOf("0 1 2 -1 -2 4 None -9");
