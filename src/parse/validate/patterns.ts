import type { Reporter } from "../../diagnostics/index.ts";
import type { Expr, Match, MatchMapping, Pattern } from "../ast.ts";
import { reprConstant } from "../repr.ts";

export function checkPatterns(match: Match, reporter: Reporter): void {
  match.cases.forEach(({ pattern, guard }, i) =>
    check(pattern, new Set(), guard !== null || i === match.cases.length - 1, reporter),
  );
}

/** Adds the names that `pattern` binds to `bound`. Only with `mayBeIrrefutable` may it match everything. */
function check(pattern: Pattern, bound: Set<string>, mayBeIrrefutable: boolean, reporter: Reporter): void {
  const bind = (name: string | null): void => {
    if (name === null) return;
    if (name === "__debug__") throw reporter.error(pattern, "cannot-assign", name);
    if (bound.has(name)) throw reporter.error(pattern, "repeated-capture", name);
    bound.add(name);
  };
  const checkInner = (inner: Pattern): void => check(inner, bound, true, reporter);
  switch (pattern.kind) {
    case "MatchValue":
      if (pattern.value.kind !== "Attribute" && !literalKey(pattern.value))
        throw reporter.error(pattern, "pattern-value");
      return;
    case "MatchSingleton":
      return;
    case "MatchStar":
    case "MatchTypeGuard":
      return bind(pattern.name);
    case "MatchAs":
      if (pattern.pattern) check(pattern.pattern, bound, mayBeIrrefutable, reporter);
      else if (!mayBeIrrefutable && pattern.name === null) throw reporter.error(pattern, "wildcard-hides-patterns");
      else if (!mayBeIrrefutable) throw reporter.error(pattern, "capture-hides-patterns", pattern.name!);
      return bind(pattern.name);
    case "MatchSequence":
      if (pattern.patterns.filter(({ kind }) => kind === "MatchStar").length > 1)
        throw reporter.error(pattern, "multiple-starred-patterns");
      return pattern.patterns.forEach(checkInner);
    case "MatchMapping":
      checkKeys(pattern, reporter);
      pattern.patterns.forEach(checkInner);
      return bind(pattern.rest);
    case "MatchClass":
      pattern.kwd_attrs.forEach((name, i) => {
        if (name === "__debug__") throw reporter.error(pattern.kwd_patterns[i], "cannot-assign", name);
        if (pattern.kwd_attrs.indexOf(name) < i)
          throw reporter.error(pattern.kwd_patterns[i], "repeated-pattern-attribute", name);
      });
      return [...pattern.patterns, ...pattern.kwd_patterns].forEach(checkInner);
    case "MatchOr": {
      let first: Set<string> | undefined;
      pattern.patterns.forEach((alternative, i) => {
        const names = new Set<string>();
        check(alternative, names, mayBeIrrefutable && i === pattern.patterns.length - 1, reporter);
        first ??= names;
        if (names.size !== first.size || [...first].some((name) => !names.has(name)))
          throw reporter.error(pattern, "uneven-alternatives");
      });
      return first?.forEach(bind);
    }
  }
}

function checkKeys(pattern: MatchMapping, reporter: Reporter): void {
  const seen = new Set<string>();
  for (const key of pattern.keys) {
    if (key.kind === "Attribute") continue;
    const literal = literalKey(key);
    if (!literal) throw reporter.error(pattern, "pattern-key");
    if (seen.has(literal.identity)) throw reporter.error(pattern, "repeated-pattern-key", literal.repr);
    seen.add(literal.identity);
  }
}

/** Literals that are equal in Python have the same `identity`: `1`, `1.0`, `True` and `1+0j`. */
function literalKey(node: Expr): { identity: string; repr: string } | null {
  const number = numberOf(node);
  if (!number)
    return node.kind === "Constant" ? { identity: reprConstant(node.value), repr: reprConstant(node.value) } : null;
  const exact = (part: number | bigint) => (typeof part === "number" && Number.isInteger(part) ? BigInt(part) : part);
  return { identity: `${exact(number.real)} ${number.imaginary}`, repr: number.repr };
}

function numberOf(node: Expr): { real: number | bigint; imaginary: number; repr: string } | null {
  if (node.kind === "Constant") {
    const { value } = node;
    if (value.type === "complex") return { real: 0, imaginary: value.value, repr: reprConstant(value) };
    if (value.type !== "int" && value.type !== "float" && value.type !== "bool") return null;
    return { real: value.type === "bool" ? Number(value.value) : value.value, imaginary: 0, repr: reprConstant(value) };
  }
  if (node.kind === "UnaryOp" && node.op === "USub") {
    const operand = numberOf(node.operand);
    return (
      operand && {
        real: -operand.real,
        imaginary: -operand.imaginary,
        repr: operand.repr === "0" ? "0" : `-${operand.repr}`,
      }
    );
  }
  if (node.kind !== "BinOp" || (node.op !== "Add" && node.op !== "Sub")) return null;
  const [left, right] = [numberOf(node.left), numberOf(node.right)];
  const sign = node.op === "Add" ? 1 : -1;
  if (!left || !right) return null;
  const repr =
    left.repr === "0" && sign > 0
      ? right.repr
      : `(${left.repr.replace(/\.0$/, "")}${sign > 0 ? "+" : "-"}${right.repr})`;
  return { real: Number(left.real), imaginary: sign * right.imaginary, repr };
}
