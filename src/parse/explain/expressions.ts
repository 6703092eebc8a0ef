// Mistakes within and between expressions.
import { describe, markTarget } from "../convert/targets.ts";
import { isStringStart, OPERAND_ENDS, spanning } from "../tokens/token.ts";
import type { Rule } from "./explain.ts";
import type { Site } from "./site.ts";

/** Whether expressions stand at the refused token, and not names or patterns. */
function holdsExpressions(site: Site): boolean {
  if (site.keyword === "case") return site.tokens.slice(site.statement, site.index).some(({ kind }) => kind === "if");
  if (site.bracket === "parameters" || site.bracket === "type parameters") return site.last(":", "=") >= site.itemStart;
  if (site.last("lambda") > site.last(":", "=")) return false;
  if (site.bracket === "none" && /^(?:def|class)$/.test(site.keyword)) return site.last("->") >= 0;
  return !/^(?:import|from|global|nonlocal)$/.test(site.keyword);
}

const badLoopTarget: Rule = (site) => {
  const loop = site.last("for");
  if (loop < 0 || site.last("in") > loop || (site.bracket === "none" && loop !== site.statement)) return null;
  const end = site.next("in");
  const target = end < 0 ? null : site.fragment(loop + 1, end);
  if (site.bracket !== "none" && !target && site.expressionAt(loop + 1)) return site.error(site.index, "expected-in");
  const written = target ?? site.expressionAt(loop + 1)?.node;
  const invalid = written && markTarget(written, "Store");
  return invalid && invalid.kind !== "Compare" ? site.error(invalid, "cannot-assign", describe(invalid)) : null;
};

const adjacentExpressions: Rule = (site) => {
  const { tokens, index } = site;
  if (!holdsExpressions(site) || !OPERAND_ENDS.has(site.previous)) return null;
  const second = site.expressionAt(index);
  const first = second && site.expressionBefore();
  if (!second || !first) return null;
  const name = tokens[index - 1].text;
  if ((name === "print" || name === "exec") && site.kindAt(index - 2) !== ".") {
    const { line, column } = tokens[index - 1];
    return site.error({ ...second.node, line, column }, "python2-statement", name);
  }
  const closing = site.after.find((i) => i > index && isStringStart(tokens[i]));
  if (
    site.previous === "STRING" &&
    closing !== undefined &&
    !(site.next(",") > index && site.next(",") < closing) &&
    site.fragment(index, closing)
  )
    return site.error([index, closing - 1], "part-of-string");
  if (site.bracket === "none") return null;
  const { node, from } = first;
  const left = node.kind === "IfExp" && site.kindAt(from) !== "(" ? node.orelse : node;
  const isPrefixLike = site.kindAt(from) === "NAME" && site.kindAt(from + 1) === "STRING";
  if (isPrefixLike || (from + 1 === index && site.kind === "STRING" && site.previous === "NAME")) return null;
  if (/^(?:match|case|type|_)$/.test(tokens[from].text) || site.last("for") >= 0) return null;
  return site.error(spanning(left, second.node), "forgotten-comma");
};

const badConditional: Rule = (site) => {
  const { index, previous } = site;
  if (previous === "else" && index - 1 !== site.statement && site.last("if") >= 0) {
    return site.error(index, "statement-after-else");
  }
  if (site.kind === "if" && /^(?:pass|break|continue)$/.test(previous) && site.next("else") >= 0)
    return site.error(index - 1, "statement-before-if");
  const keyword = site.last("if");
  if (
    keyword < site.itemStart ||
    (site.keyword === "case" && site.bracket === "none") ||
    keyword === site.statement ||
    site.last("else", "for") > keyword
  )
    return null;
  if (!holdsExpressions(site) || (site.bracket !== "none" && site.last("for") >= 0)) return null;
  const [body, test] = [site.expressionBefore(keyword), site.expressionAt(keyword + 1)];
  if (!body || !test || site.kindAt(test.to) === ":" || site.kindAt(test.to) === "else") return null;
  return site.error(spanning(body.node, test.node), "expected-else");
};

const notAfterOperator: Rule = (site) => {
  if (site.kind !== "not" || !/^(?:[-+*/%@~]|\/\/)$/.test(site.previous)) return null;
  const negation = site.expressionAt(site.index);
  return negation && site.error(negation.node, "not-after-operator");
};

/** Whether an assignment expression could stand where the expression at `from` does. */
function allowsWalrus(site: Site, from: number): boolean {
  if (site.bracket === "none") return from === site.statement + 1 && /^(?:if|elif|while|match|@)$/.test(site.keyword);
  return (
    from === site.itemStart &&
    site.bracket !== "parameters" &&
    site.bracket !== "type parameters" &&
    site.last("for") < 0
  );
}

const assignmentInExpression: Rule = (site) => {
  if ((site.kind !== "=" && site.kind !== ":=") || !holdsExpressions(site)) return null;
  const lambda = site.kindAt(site.itemStart) === "lambda" ? site.expressionAt(site.itemStart) : null;
  const target = lambda?.to === site.index ? lambda : site.expressionBefore();
  const value = site.expressionAt(site.index + 1);
  if (!target || !value) return null;
  const { node, from } = target;
  const isName = from + 1 === site.index && node.kind === "Name";
  if (site.kind === ":=") {
    return !isName && (allowsWalrus(site, from) || from === site.statement)
      ? site.error(node, "walrus-target", describe(node))
      : null;
  }
  if (
    !allowsWalrus(site, from) ||
    /^:?=$/.test(site.kindAt(value.to)) ||
    /^(?:not|lambda)$/.test(site.kindAt(value.from))
  )
    return null;
  if (isName) return site.error(spanning(node, value.node), "meant-comparison");
  const isLoose =
    site.kindAt(from) !== "(" && (/^(?:Compare|BoolOp|IfExp|Lambda)$/.test(node.kind) || site.kindAt(from) === "not");
  if (isLoose || /^(?:List|Tuple|GeneratorExp)$/.test(node.kind) || /^(?:None|True|False)$/.test(site.kindAt(from)))
    return null;
  return site.error(node, "cannot-assign-here", describe(node));
};

export const expressionRules = [
  badLoopTarget,
  adjacentExpressions,
  badConditional,
  notAfterOperator,
  assignmentInExpression,
];
