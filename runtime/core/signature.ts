// Parameter lists, for builtins and compiled functions alike.

export interface Signature {
  /** The positional parameters, then the keyword-only ones. */
  readonly names: readonly string[];
  readonly positionalOnly: number;
  readonly positional: number;
  /** For each name, whether it is declared with a default. */
  readonly optional: readonly boolean[];
  /** How many positional parameters are declared without a default. */
  readonly required: number;
  readonly varargs: string | undefined;
  readonly varkw: string | undefined;
}

/** Reads Python's own notation, with `?` for a default: `"a, b?, /, *args, key?, **kwargs"`. */
export function parseSignature(text: string): Signature {
  const names: string[] = [];
  const optional: boolean[] = [];
  let positionalOnly = 0;
  let positional: number | undefined;
  let varargs: string | undefined;
  let varkw: string | undefined;
  for (const part of text === "" ? [] : text.split(", ")) {
    if (part === "/") positionalOnly = names.length;
    else if (part.startsWith("**")) varkw = part.slice(2);
    else if (part.startsWith("*")) [positional, varargs] = [names.length, part.slice(1) || undefined];
    else {
      optional.push(part.endsWith("?"));
      names.push(part.replace("?", ""));
    }
  }
  positional ??= names.length;
  const required = optional.slice(0, positional).lastIndexOf(false) + 1;
  return { names, positionalOnly, positional, optional, required, varargs, varkw };
}

export function plural(count: number): string {
  return count === 1 ? "" : "s";
}
