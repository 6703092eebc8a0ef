// What the engine's build does not tell about a statement, read from its text.

/** White space and comments, or else one token: a quoted one, a parameter, a word or any character. */
const TOKEN =
  /([ \t\n\f\r]+|--[^\n]*|\/\*[^]*?(?:\*\/|$))|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|\?\d*|[:@$]?[\w$\u0080-\uffff]+|[^]/g;

export function tokensOf(sql: string): string[] {
  return Array.from(sql.matchAll(TOKEN), (match) => (match[1] === undefined ? match[0] : "")).filter(Boolean);
}

/** The name of each parameter by its number, with its mark. A bare `?` has none. */
export function parameterNames(tokens: string[]): (string | null)[] {
  const names: (string | null)[] = [];
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token === "?") names.push(null);
    else if (token[0] === "?") names[Number(token.slice(1)) - 1] ??= token;
    else if (":@$".includes(token[0]) && !seen.has(token)) {
      seen.add(token);
      names.push(token);
    }
  }
  return Array.from(names, (name) => name ?? null);
}

/** Whether a statement only reads. A `WITH` may lead to a write; `replace(` is the function. */
export function isQuery(tokens: string[]): boolean {
  const writes = (token: string, index: number): boolean =>
    /^(insert|update|delete|replace)$/i.test(token) && tokens[index + 1] !== "(";
  return /^(select|values|with)$/i.test(tokens[0] ?? "") && !tokens.some(writes);
}

/** Whether text ends with a whole statement. A trigger holds semicolons of its own, and ends at `; END ;`. */
export function isComplete(sql: string): boolean {
  let statement: string[] = [];
  let complete = false;
  // The added token is swallowed by a quote or a block comment that is still open.
  const tokens = tokensOf(`${sql}\n.`);
  if (tokens.pop() !== ".") return false;
  for (const token of tokens) {
    statement.push(token);
    complete =
      token === ";" &&
      (!/^(explain )?create (temp |temporary )?trigger\b/i.test(statement.slice(0, 4).join(" ")) ||
        statement.slice(-3).join("").toLowerCase() === ";end;");
    if (complete) statement = [];
  }
  return complete;
}
