import { describe, markTarget } from "../convert/targets.ts";
import { lineEnd, lineStart, OPERAND_ENDS, outermost } from "../tokens/token.ts";
import type { Rule } from "./explain.ts";

const missingBlock: Rule = (site) => {
  const { tokens, index } = site;
  if (site.previous !== "NEWLINE" || site.kindAt(index - 2) !== ":" || site.kind === "INDENT") return null;
  const start = lineStart(tokens, index - 1);
  const at = site.kindAt(start) === "async" ? start + 1 : start;
  const keyword = site.kindAt(at) + (site.kindAt(at) === "except" && site.kindAt(at + 1) === "*" ? "*" : "");
  const name =
    keyword === "def" ? "function definition" : keyword === "class" ? "class definition" : `'${keyword}' statement`;
  return site.error(index, "expected-block", name, tokens[at].line);
};

const strayIndentation: Rule = (site) => {
  const { line, endColumn } = site.tokens[site.index];
  const place = { line, column: endColumn - 1, endLine: line, endColumn: -2 };
  if (site.kind === "INDENT") return site.error(place, "unexpected-indent");
  return site.kind === "DEDENT" ? site.error(place, "unexpected-unindent") : null;
};

const elifAfterElse: Rule = (site) => {
  const { tokens, index } = site;
  if (site.kind !== "elif" || index !== lineStart(tokens, index)) return null;
  const earlier: string[] = [];
  for (let i = index - 1, depth = 0; i >= 0 && depth >= 0 && earlier.length < 2; i--) {
    const { kind } = tokens[i];
    if (kind === "DEDENT") depth++;
    else if (kind === "INDENT") depth--;
    else if (depth === 0 && /^(?:NEWLINE|INDENT|DEDENT|)$/.test(site.kindAt(i - 1))) earlier.push(kind);
  }
  return earlier[0] === "else" && /^(?:if|elif)$/.test(earlier[1]) ? site.error(index, "elif-after-else") : null;
};

const missingColon: Rule = (site) => {
  const { keyword, index, statement, tokens } = site;
  if (index === statement || site.bracket !== "none") return null;
  if (keyword === "def" && index === statement + 2) return site.error(index, "expected", "(");
  if (keyword === "def" && index > statement + 2) {
    const arrow = site.last("->");
    if (arrow < 0) return site.error(index, "expected", site.previous === "]" ? "(" : ":");
    return site.error(site.expressionAt(arrow + 1)?.to ?? arrow, "expected", ":");
  }
  if (/^(?:else|try|finally)$/.test(keyword)) return site.error(index, "expected", ":");
  const end = lineEnd(tokens, index);
  if (tokens[statement].text === "match" && site.fragment(statement + 1, end)) return site.error(end, "expected", ":");
  const isComplete =
    keyword === "for" ? site.last("in") >= 0 : /^(?:if|elif|while|with|class|except|case)$/.test(keyword);
  if (site.kind !== "NEWLINE" || !isComplete) return null;
  const endsWell =
    OPERAND_ENDS.has(site.previous) ||
    site.previous === "except" ||
    (site.previous === "," && /^(?:for|case)$/.test(keyword));
  if (
    keyword === "case" &&
    site.kindAt(index + 1) === "INDENT" &&
    site.kindAt(index + 2) === "if" &&
    site.last("if") < 0
  ) {
    return site.error(index, "extension-off", "a guard on the line after its 'case'");
  }
  return endsWell ? site.error(index, "expected", ":") : null;
};

const badImport: Rule = (site) => {
  if (site.keyword !== "import" && site.keyword !== "from") return null;
  if (site.previous === "import" && site.kind === "NEWLINE") return site.error(site.index, "import-nothing");
  if (site.keyword !== "import" || site.kind !== "from" || site.last("as") >= 0 || site.previous !== "NAME")
    return null;
  const origin = site.expressionAt(site.index + 1);
  return origin && site.error([site.statement, origin.to - 1], "import-from-order");
};

const badAlias: Rule = (site) => {
  const role = site.keyword === "case" ? "pattern" : /^(?:import|from)$/.test(site.keyword) ? "import" : null;
  const as = site.last("as");
  if (!role || as < site.itemStart || site.index > as + 2) return null;
  const target = site.expressionAt(as + 1)?.node;
  return target && target.kind !== "Name" ? site.error(target, "as-target", describe(target), role) : null;
};

const badTarget: Rule = (site) => {
  const { tokens, statement } = site;
  const separator = outermost(tokens, statement, site.index).find(
    (i) => site.kindAt(i) === "=" || site.kindAt(i) === ":",
  );
  const target = separator === undefined ? null : site.fragment(statement, separator);
  if (separator === undefined || !target) return null;
  const invalid = markTarget(target, "Store");
  const hasValue = site.index > separator + 1 && OPERAND_ENDS.has(site.kindAt(separator + 1));
  if (!invalid || (site.kindAt(separator) === ":" && !hasValue)) return null;
  if (site.kindAt(separator) === ":") return site.error(target, "annotated-target");
  return site.error(
    invalid,
    hasValue && invalid === target ? "cannot-assign-here" : "cannot-assign",
    describe(invalid),
  );
};

const python2: Rule = (site) => {
  const isOld =
    site.kind === "<>" || site.tokens[site.index].text === "`" || (site.keyword === "raise" && site.kind === ",");
  return isOld ? site.error(site.index, "python2-syntax") : null;
};

export const layoutRules = [missingBlock, strayIndentation, elifAfterElse];
export const statementRules = [missingColon, badImport, badAlias, badTarget, python2];
