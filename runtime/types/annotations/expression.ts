// Reads the expressions that string annotations are made of, so that evaluating one seldom needs the compiler.
import {
  callWith,
  Ellipsis,
  type Evaluator,
  getattr,
  getitem,
  neg,
  or,
  type Resolver,
  toArray,
  tuple,
  type Value,
} from "../../core/index.ts";

const TOKEN = /\s*([A-Za-z_]\w*|(?:0|[1-9]\d{0,14})(?![\w.])|\.\.\.|'[^'\\\n]*'|"[^"\\\n]*"|[-.,|*=()[\]])/y;
const KEYWORD =
  /^(and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|None|True|False)$/;

/** Thrown at anything outside the subset, which may still be valid Python. */
class Unreadable {}

type Items = (resolve: Resolver) => Value[];

class Reader {
  declare private readonly tokens: string[];

  constructor(tokens: string[]) {
    this.tokens = tokens;
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private name(): string {
    const token = this.tokens.shift() ?? "";
    if (!/^[A-Za-z_]/.test(token) || KEYWORD.test(token)) throw new Unreadable();
    return token;
  }

  /** Reads up to `end`, and tells whether the items make a tuple even without brackets. */
  private items(end: string, keywords?: Map<string, Evaluator>): [Items, boolean] {
    const parts: Items[] = [];
    let several = false;
    while (!this.take(end)) {
      if (keywords && (this.tokens[1] === "=" || keywords.size > 0)) {
        const name = this.name();
        if (!this.take("=") || keywords.has(name)) throw new Unreadable();
        keywords.set(name, this.union());
      } else {
        const starred = this.take("*");
        const item = this.union();
        parts.push((resolve) => (starred ? toArray(item(resolve)) : [item(resolve)]));
        several ||= starred;
      }
      if (this.take(",")) several = true;
      else if (this.tokens[0] !== end) throw new Unreadable();
    }
    return [(resolve) => parts.flatMap((part) => part(resolve)), several || parts.length === 0];
  }

  private group(end: string): Evaluator {
    const [items, several] = this.items(end);
    return (resolve) => (several ? tuple(items(resolve)) : items(resolve)[0]);
  }

  private atom(): Evaluator {
    if (this.take("(")) return this.group(")");
    if (this.take("[")) return this.items("]")[0];
    const token = this.tokens[0] ?? "";
    const constants: Record<string, Value> = { None: null, True: true, False: false, "...": Ellipsis };
    const literal = /^\d/.test(token) ? +token : /^['"]/.test(token) ? token.slice(1, -1) : undefined;
    if (literal !== undefined || Object.hasOwn(constants, token))
      return (this.take(token), () => literal ?? constants[token]);
    const name = this.name();
    return (resolve) => resolve(name, undefined);
  }

  private trailers(inner: Evaluator): Evaluator {
    if (this.take(".")) {
      const name = this.name();
      return this.trailers((resolve) => getattr(inner(resolve), name));
    }
    if (this.take("[")) {
      if (this.tokens[0] === "]") throw new Unreadable();
      const key = this.group("]");
      return this.trailers((resolve) => getitem(inner(resolve), key(resolve)));
    }
    if (!this.take("(")) return inner;
    const keywords = new Map<string, Evaluator>();
    const [args] = this.items(")", keywords);
    return this.trailers((resolve) =>
      callWith(inner(resolve), args(resolve), new Map([...keywords].map(([name, value]) => [name, value(resolve)]))),
    );
  }

  private operand(): Evaluator {
    if (!this.take("-")) return this.trailers(this.atom());
    const inner = this.operand();
    return (resolve) => neg(inner(resolve));
  }

  private union(): Evaluator {
    const operands = [this.operand()];
    while (this.take("|")) operands.push(this.operand());
    return (resolve) =>
      operands.slice(1).reduce((left: Value, right) => or(left, right(resolve)), operands[0](resolve));
  }

  whole(): Evaluator {
    const starred = this.take("*");
    const value = this.union();
    if (this.tokens.length > 0) throw new Unreadable();
    return starred ? (resolve) => getitem(toArray(value(resolve)), 0) : value;
  }
}

/** `undefined` when the text is not within the subset. */
export function readExpression(source: string): Evaluator | undefined {
  const tokens: string[] = [];
  const text = source.trimEnd();
  if (/^\s|\n/.test(text)) return undefined;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const match = TOKEN.exec(text);
    if (match === null) return undefined;
    tokens.push(match[1]);
  }
  try {
    return new Reader(tokens).whole();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
