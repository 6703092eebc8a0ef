// Mistakes in calls, parameter lists, displays and replacement fields.
import { describe } from "../convert/targets.ts";
import { formatLetter } from "../tokens/scanner.ts";
import { OPERAND_ENDS } from "../tokens/token.ts";
import type { Rule } from "./explain.ts";
import type { Site } from "./site.ts";

const endsItem = (site: Site): boolean => /^[,)\]}]$/.test(site.kind);

/** Whether the refused token is among the parameters of a function or a lambda. */
const inParameters = (site: Site): boolean => site.bracket === "parameters" || site.last("lambda") > site.last(":");

function fieldLetter({ tokens, opener }: Site): string {
  return formatLetter(
    tokens.findLast((token, i) => token.kind === "FSTRING_START" && i <= opener && i + token.extent >= opener)!,
  );
}

const lambdaInField: Rule = (site) => {
  if (site.kind !== "FIELD_COLON" || !inParameters(site)) return null;
  return site.error([site.last("lambda"), site.index], "field-lambda", fieldLetter(site));
};

/** For any other fault within a replacement field, tells how much of the field is an expression. */
export const badField: Rule = (inner) => {
  let site: Site | null = inner;
  while (site && site.bracket !== "field") site = site.outer();
  if (!site) return null;
  const first = site.opener + 1;
  const valid = site.expressionAt(site.kindAt(first) === "*" ? first + 1 : first);
  if (!valid) return site.error(first, "field-expecting", fieldLetter(site), "a valid expression after '{'");
  return site.error(valid.to, "field-expecting", fieldLetter(site), "'=', or '!', or ':', or '}'");
};

const badParameter: Rule = (site) => {
  const { index, kind, previous } = site;
  if (site.bracket === "type parameters" && previous === "[" && kind === "]")
    return site.error(index, "empty-type-parameters");
  if (!inParameters(site)) return null;
  const first = site.kindAt(Math.max(site.itemStart, site.last("lambda") + 1));
  if (kind === "=" && previous !== first && (first === "*" || first === "**")) {
    return site.error(index, "variadic-default", first === "*" ? "positional" : "keyword");
  }
  if (previous === "=" && (kind === "," || kind === ")")) return site.error(index - 1, "expected-default");
  return previous === "/" && first === "/" && kind === "*" ? site.error(index, "slash-star") : null;
};

const badKeywordArgument: Rule = (site) => {
  const { index, itemStart } = site;
  if (site.bracket !== "call" || site.keyword === "case" || inParameters(site)) return null;
  const isKeyword = site.kindAt(itemStart) === "NAME" && site.kindAt(itemStart + 1) === "=" && index > itemStart + 1;
  if (isKeyword && index === itemStart + 2 && endsItem(site))
    return site.error([itemStart, index - 1], "expected-argument-value");
  if (isKeyword && site.kind === "for") return site.error([itemStart, itemStart + 1], "meant-comparison");
  if (site.kind !== "=" || isKeyword) return null;
  const first = site.kindAt(itemStart);
  const value = site.expressionAt(index + 1);
  if (value && (first === "*" || first === "**")) {
    return site.error(
      [itemStart, value.to - 1],
      "cannot-assign",
      `${first === "*" ? "iterable" : "keyword"} argument unpacking`,
    );
  }
  const name = site.fragment(itemStart, index);
  if (name && /^(?:None|True|False)$/.test(first) && index === itemStart + 1)
    return site.error([itemStart, index], "cannot-assign", describe(name));
  return name && site.error({ ...site.tokens[index], line: name.line, column: name.column }, "keyword-is-expression");
};

const badComprehension: Rule = (site) => {
  const { bracket, itemStart, opener } = site;
  const earlier = site.last("for");
  const comma = [...site.before, site.index].find((i) => site.kindAt(i) === "," && i > site.last("in"));
  if (
    bracket === "call" &&
    earlier >= 0 &&
    site.last("in") > earlier &&
    comma &&
    OPERAND_ENDS.has(site.kindAt(comma - 1))
  ) {
    return site.error([opener + 1, comma - 1], "bare-generator");
  }
  if ((site.kind !== "for" && site.kind !== "async") || site.next("in") < 0 || earlier >= 0) return null;
  const first = site.kindAt(itemStart);
  const isOnlyItem = itemStart === opener + 1;
  if (bracket === "braces" && first === "**" && isOnlyItem)
    return site.error(itemStart, "unpacking-in-dict-comprehension");
  if (isOnlyItem || !(OPERAND_ENDS.has(site.previous) || site.previous === ",")) return null;
  if (bracket === "call") {
    if (site.last("=") >= itemStart) return null;
    const end = site.after.find((i) => i > site.next("in") && /^[,)]$/.test(site.kindAt(i)));
    return site.previous === "," || end === undefined ? null : site.error([itemStart, end - 1], "bare-generator");
  }
  const isDisplay = bracket === "list" || (bracket === "braces" && site.last(":", "**") < 0);
  return isDisplay ? site.error([opener + 1, site.index - 1], "comprehension-target") : null;
};

const badDictItem: Rule = (site) => {
  const { itemStart, index } = site;
  if (site.bracket !== "braces" || site.keyword === "case" || site.last("for", "lambda") >= 0) return null;
  if (site.previous === ":" && endsItem(site) && site.expressionBefore(index - 1))
    return site.error(index - 1, "expected-dict-value");
  const colon = site.last(":");
  const isDict = colon >= 0 || site.kindAt(site.opener + 1) === "**";
  const key = isDict && colon < itemStart ? site.expressionAt(itemStart) : null;
  if (!key || site.kindAt(key.to) === ":") return null;
  const { line, endLine, endColumn } = key.node;
  return site.error({ line, column: endColumn - 1, endLine, endColumn: -1 }, "expected-dict-colon");
};

const badStar: Rule = (site) => {
  const { bracket, index, itemStart } = site;
  if (
    bracket === "group" &&
    site.kind === "**" &&
    index === site.opener + 1 &&
    site.expressionAt(index + 1)?.to === site.next(")")
  )
    return site.error(index, "double-starred-here");
  const isBare = site.kindAt(itemStart) === "*" && index === itemStart + 1;
  return isBare && (bracket === "call" || bracket === "subscript") && site.keyword !== "case"
    ? site.error(index, "invalid-star")
    : null;
};

export const bracketRules = [lambdaInField, badParameter, badComprehension, badKeywordArgument, badDictItem, badStar];
