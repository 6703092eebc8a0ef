// `match`. Each pattern becomes one boolean expression, and its names are bound only once all of it has matched.
import type { Match, MatchClass, MatchMapping, MatchOr, MatchSequence, Pattern } from "../parse/ast.ts";
import { type Branch, emitBranches } from "./branches.ts";
import { lowerComparison } from "./comparisons.ts";
import { chainTests, lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { cachedOr, isPlainArray, isPresent } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerConstant } from "./literals.ts";
import { catching } from "./local-catch.ts";
import { lowerInOrder } from "./operands.ts";
import { callShortcut } from "./shortcuts.ts";
import { lowerBlock } from "./statements.ts";
import { storeName } from "./variables.ts";

/** For each name, an expression for its value. */
type Captures = Map<string, Expression>;

const TRUE = js.boolean(true);

const after = (effect: Expression, test: Expression): Expression => js.sequence(effect, test);
const isWildcard = (pattern: Pattern): boolean =>
  pattern.kind === "MatchAs" && pattern.name === null && pattern.pattern === null;

/** Matches a part of the subject, which is read once. */
function matchPart(context: Context, pattern: Pattern, part: Expression, captures: Captures): Expression {
  if (isWildcard(pattern)) return TRUE;
  const held = context.temporary();
  return after(js.assign(held, part), lowerPattern(context, pattern, held, captures));
}

function matchSequence(
  context: Context,
  { patterns }: MatchSequence,
  subject: Expression,
  captures: Captures,
): Expression {
  const star = patterns.findIndex(({ kind }) => kind === "MatchStar");
  const starName = star < 0 ? null : (patterns[star] as Extract<Pattern, { kind: "MatchStar" }>).name;
  const count = patterns.length;
  if (star >= 0 && count === 1 && starName === null) return context.runtime("isSequence", subject);
  const size = context.temporary();
  const measured = js.assign(
    size,
    js.conditional(isPlainArray(subject), js.member(subject, "length"), context.runtime("sequenceLength", subject)),
  );
  const tests = [star < 0 ? js.same(measured, js.number(count)) : js.binary(measured, ">=", js.number(count - 1))];
  if (star >= 0 && starName === null) {
    // Only the ends are wanted, so a long sequence is indexed rather than copied.
    patterns.forEach((pattern, position) => {
      const index = position < star ? js.number(position) : js.binary(size, "-", js.number(count - position));
      if (position !== star)
        tests.push(matchPart(context, pattern, context.runtime("getitem", subject, index), captures));
    });
  } else if (!patterns.every(isWildcard)) {
    const items = context.temporary();
    const unpacked =
      star < 0
        ? js.conditional(isPlainArray(subject), subject, context.runtime("unpack", subject, js.number(count)))
        : context.runtime("unpackStarred", subject, js.number(star), js.number(count));
    const parts = patterns.map((pattern, position) =>
      matchPart(context, pattern, js.element(items, position), captures),
    );
    tests.push(after(js.assign(items, unpacked), js.and(...parts)));
  }
  return js.and(...tests);
}

function matchMapping(
  context: Context,
  { keys, patterns, rest }: MatchMapping,
  subject: Expression,
  captures: Captures,
): Expression {
  const tests = [context.runtime("isMapping", subject)];
  const wanted = context.temporary();
  if (keys.length > 0 || rest !== null) tests.push(js.assign(wanted, js.array(lowerInOrder(context, keys))));
  if (keys.length > 0) {
    const values = context.temporary();
    const distinct = keys.every((key) => key.kind !== "Attribute");
    tests.push(
      js.isDefined(js.assign(values, context.runtime("mappingValues", subject, wanted, js.boolean(distinct)))),
    );
    patterns.forEach((pattern, position) =>
      tests.push(matchPart(context, pattern, js.element(values, position), captures)),
    );
  }
  if (rest !== null) captures.set(rest, context.runtime("mappingRest", subject, wanted));
  return js.and(...tests);
}

function isInstance(context: Context, subject: Expression, type: Expression): Expression {
  const general = context.runtime("isInstanceToMatch", subject, type);
  if (!context.hot) return general;
  const isClass = js.and(isPresent(type), js.member(type, "isClass"));
  return js.conditional(isClass, callShortcut(context, "isinstance", subject, type), general);
}

/** A site that always reads the same key is as quick as one that names it. */
function positionalPart(context: Context, subject: Expression, key: Expression): Expression {
  const general = context.runtime("positionalPart", subject, key);
  if (!context.hot) return general;
  const held = context.temporary();
  return js.conditional(
    js.and(isPresent(subject), js.isDefined(js.assign(held, js.element(subject, key)))),
    held,
    general,
  );
}

function matchClass(context: Context, node: MatchClass, subject: Expression, captures: Captures): Expression {
  const type = context.temporary();
  const tests = [after(js.assign(type, lowerExpression(context, node.cls)), isInstance(context, subject, type))];
  const parts: Expression[] = [];
  const fetch = (value: Expression): void => {
    const part = context.temporary();
    parts.push(part);
    tests.push(js.isDefined(js.assign(part, value)));
  };
  if (node.patterns.length > 0) {
    const count = js.number(node.patterns.length);
    const site = context.file.hoist("$pattern", () =>
      js.construct(context.helper("ClassPattern"), count, js.strings(node.kwd_attrs)),
    );
    const keys = context.temporary();
    tests.push(js.assign(keys, js.invoke(site, "keysFor", type, js.member(type, "$__match_args__"))));
    node.patterns.forEach((_, position) => fetch(positionalPart(context, subject, js.element(keys, position))));
  }
  for (const name of node.kwd_attrs) {
    fetch(cachedOr(context, subject, `$${name}`, context.runtime("findattr", subject, js.string(name))));
  }
  const patterns = [...node.patterns, ...node.kwd_patterns];
  return js.and(
    ...tests,
    ...patterns.map((pattern, position) => lowerPattern(context, pattern, parts[position], captures)),
  );
}

function matchAlternatives(
  context: Context,
  { patterns }: MatchOr,
  subject: Expression,
  captures: Captures,
): Expression {
  const shared: Captures = new Map();
  const alternatives = patterns.map((pattern) => {
    const own: Captures = new Map();
    const test = lowerPattern(context, pattern, subject, own);
    for (const name of own.keys()) if (!shared.has(name)) shared.set(name, context.temporary());
    const copies = [...own].map(([name, value]) => js.assign(shared.get(name)!, value));
    return js.and(test, js.sequence(...copies, TRUE));
  });
  for (const [name, value] of shared) captures.set(name, value);
  return js.or(...alternatives);
}

function lowerPattern(context: Context, pattern: Pattern, subject: Expression, captures: Captures): Expression {
  switch (pattern.kind) {
    case "MatchValue":
      return context.releasing(() => lowerComparison(context, subject, "Eq", pattern.value, true));
    case "MatchSingleton":
      return js.same(subject, lowerConstant(context, pattern.value));
    case "MatchSequence":
      return matchSequence(context, pattern, subject, captures);
    case "MatchMapping":
      return matchMapping(context, pattern, subject, captures);
    case "MatchClass":
      return matchClass(context, pattern, subject, captures);
    case "MatchOr":
      return matchAlternatives(context, pattern, subject, captures);
    case "MatchTypeGuard":
      captures.set(pattern.name, subject);
      return context.runtime("isInstanceToMatch", subject, lowerExpression(context, pattern.type));
    case "MatchStar":
    case "MatchAs": {
      const test =
        pattern.kind === "MatchAs" && pattern.pattern
          ? lowerPattern(context, pattern.pattern, subject, captures)
          : TRUE;
      if (pattern.name !== null) captures.set(pattern.name, subject);
      return test;
    }
  }
}

export function lowerMatch(context: Context, node: Match): void {
  const subject = context.step(node.subject, () =>
    context.variable(lowerExpression(context, node.subject), "$subject"),
  );
  const branches = node.cases.map(({ pattern, guard, body }): Branch => {
    // A pattern is one expression, with no room for the statements that a jump needs.
    const matches = (): Expression => {
      const captures: Captures = new Map();
      const test = catching(context, undefined, () => lowerPattern(context, pattern, subject, captures));
      return js.and(test, js.sequence(...[...captures].map(([name, value]) => storeName(context, name, value)), TRUE));
    };
    return {
      line: pattern.line,
      test: () => chainTests(context, "And", guard ? [matches, () => lowerTest(context, guard)] : [matches]),
      body: () => lowerBlock(context, body),
    };
  });
  emitBranches(context, branches, () => []);
}
