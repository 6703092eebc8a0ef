// Babel nodes as plain objects. Babel's own builders validate their arguments, which makes them 35 times as slow.
import type * as t from "@babel/types";

export type Expression = t.Expression;
export type Statement = t.Statement;
export type Identifier = t.Identifier;
export type Argument = Expression | t.SpreadElement;

const NO_NAME = /[^\p{ID_Continue}$]|^[^\p{ID_Start}$_]/gu;
const isName = (name: string): boolean => /^[a-z$_][\w$]*$/i.test(name) || (name !== "" && name.search(NO_NAME) < 0);

/** A tree that a program built may have any text for a name, as pytest's have `@py_assert1`. */
export function id(name: string): Identifier {
  if (isName(name)) return { type: "Identifier", name };
  return { type: "Identifier", name: `$_${name.replaceAll(NO_NAME, (character) => `$${character.codePointAt(0)}_`)}` };
}

export const string = (value: string): Expression => ({ type: "StringLiteral", value });
export const boolean = (value: boolean): Expression => ({ type: "BooleanLiteral", value });
export const NULL: Expression = { type: "NullLiteral" };
export const UNDEFINED: Expression = id("undefined");
export const THIS: Expression = { type: "ThisExpression" };

export function unary(operator: t.UnaryExpression["operator"], argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function number(value: number): Expression {
  if (value < 0 || Object.is(value, -0)) return unary("-", number(-value));
  return Number.isFinite(value) ? { type: "NumericLiteral", value } : id(String(value));
}

export function bigint(value: bigint): Expression {
  return value < 0n ? unary("-", bigint(-value)) : { type: "BigIntLiteral", value: `0x${value.toString(16)}` };
}

export function binary(left: Expression, operator: t.BinaryExpression["operator"], right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

function logical(operator: t.LogicalExpression["operator"], operands: Expression[]): Expression {
  return operands.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
}

export const isTrue = (node: Expression): boolean => node.type === "BooleanLiteral" && node.value;

export function and(...operands: Expression[]): Expression {
  const needed = operands.filter((operand) => !isTrue(operand));
  return needed.length === 0 ? boolean(true) : logical("&&", needed);
}

export const or = (...operands: Expression[]): Expression => logical("||", operands);
export const coalesce = (...operands: Expression[]): Expression => logical("??", operands);
export const same = (left: Expression, right: Expression): Expression => binary(left, "===", right);
export const isDefined = (value: Expression): Expression => binary(value, "!==", UNDEFINED);
export const typeIs = (value: Expression, type: string): Expression => same(unary("typeof", value), string(type));

export function not(test: Expression): Expression {
  if (test.type !== "BinaryExpression" || (test.operator !== "===" && test.operator !== "!==")) return unary("!", test);
  return { ...test, operator: test.operator === "===" ? "!==" : "===" };
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return isTrue(test) ? consequent : { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(...parts: Expression[]): Expression {
  if (parts.length === 1) return parts[0];
  const expressions = parts.flatMap((part) => (part.type === "SequenceExpression" ? part.expressions : [part]));
  return { type: "SequenceExpression", expressions };
}

export function assign(target: Expression, right: Expression, operator = "="): Expression {
  return { type: "AssignmentExpression", operator, left: target as t.LVal, right };
}

export function update(argument: Expression, operator: "++" | "--"): Expression {
  return { type: "UpdateExpression", operator, argument, prefix: false };
}

export function member(object: Expression, name: string): Expression {
  const computed = !isName(name);
  return { type: "MemberExpression", object, property: computed ? string(name) : id(name), computed };
}

export function optionalMember(object: Expression, name: string): Expression {
  const computed = !isName(name);
  const property = computed ? string(name) : id(name);
  return { type: "OptionalMemberExpression", object, property, computed, optional: true };
}

export function element(object: Expression, key: Expression | number): Expression {
  return { type: "MemberExpression", object, property: typeof key === "number" ? number(key) : key, computed: true };
}

export function call(callee: Expression, args: Argument[]): Expression {
  return { type: "CallExpression", callee, arguments: args };
}

export const invoke = (object: Expression, name: string, ...args: Argument[]): Expression =>
  call(member(object, name), args);
export const construct = (callee: Expression, ...args: Argument[]): Expression =>
  ({ type: "NewExpression", callee, arguments: args }) as Expression;
export const spread = (argument: Expression): t.SpreadElement => ({ type: "SpreadElement", argument });
export const array = (elements: Argument[]): Expression => ({ type: "ArrayExpression", elements });
export const strings = (values: readonly string[]): Expression => array(values.map(string));
export const yielding = (argument: Expression, delegate = false): Expression => ({
  type: "YieldExpression",
  argument,
  delegate,
});

/** An object literal without its undefined entries. A plain `__proto__` key would set the prototype. */
export function object(entries: Iterable<readonly [string, Expression | undefined]>): t.ObjectExpression {
  const properties: t.ObjectProperty[] = [];
  for (const [name, value] of entries) {
    const computed = name === "__proto__" || !isName(name);
    if (value)
      properties.push({
        type: "ObjectProperty",
        key: computed ? string(name) : id(name),
        value,
        computed,
        shorthand: false,
      });
  }
  return { type: "ObjectExpression", properties };
}

/** An object of options, or nothing when it would be empty. */
export function options(entries: Record<string, Expression | undefined>): Expression | undefined {
  const literal = object(Object.entries(entries));
  return literal.properties.length > 0 ? literal : undefined;
}

/** Arguments of which some may be absent: those at the end are left out. */
export function optionalArguments(...args: (Expression | undefined)[]): Expression[] {
  return args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1).map((arg) => arg ?? UNDEFINED);
}

export const block = (body: Statement[]): t.BlockStatement => ({ type: "BlockStatement", body, directives: [] });
export const rest = (argument: Identifier): t.RestElement => ({ type: "RestElement", argument });

export function arrow(params: Identifier[], body: Expression | Statement[]): Expression {
  const only =
    Array.isArray(body) && body.length === 1 && body[0].type === "ReturnStatement" ? body[0].argument : undefined;
  const result = Array.isArray(body) ? (only ?? block(body)) : body;
  return {
    type: "ArrowFunctionExpression",
    params,
    body: result,
    async: false,
    expression: result.type !== "BlockStatement",
  };
}

export function func(
  name: string | undefined,
  params: (Identifier | t.RestElement)[],
  body: Statement[],
  generator = false,
): t.FunctionExpression {
  return { type: "FunctionExpression", id: name ? id(name) : null, params, body: block(body), generator, async: false };
}

export const statement = (expression: Expression): Statement => ({ type: "ExpressionStatement", expression });
export const returning = (argument: Expression): Statement => ({ type: "ReturnStatement", argument });
export const throwing = (argument: Expression): Statement => ({ type: "ThrowStatement", argument });
export const breaking = (label?: string): Statement => ({ type: "BreakStatement", label: label ? id(label) : null });
export const CONTINUE: Statement = { type: "ContinueStatement", label: null };

export function labelled(label: string, body: Statement[]): Statement {
  return { type: "LabeledStatement", label: id(label), body: block(body) };
}

export function declare(
  kind: "const" | "let" | "var",
  ...variables: [Identifier, Expression?][]
): t.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: variables.map(([name, init]) => ({ type: "VariableDeclarator", id: name, init })),
  };
}

export function declareAll(kind: "let" | "var", names: readonly Identifier[]): Statement[] {
  if (names.length === 0) return [];
  return [
    {
      type: "VariableDeclaration",
      kind,
      declarations: names.map((name) => ({ type: "VariableDeclarator", id: name })),
    },
  ];
}

export function ifThen(test: Expression, then: Statement[], otherwise: Statement[] = []): Statement {
  const chained = otherwise.length === 1 && otherwise[0].type === "IfStatement";
  const alternate = chained ? otherwise[0] : otherwise.length > 0 ? block(otherwise) : null;
  return { type: "IfStatement", test, consequent: block(then), alternate };
}

/** `if (test) action;` on one line. */
export const guard = (test: Expression, consequent: Statement): Statement => ({
  type: "IfStatement",
  test,
  consequent,
});
export const whileLoop = (test: Expression, body: Statement[]): Statement => ({
  type: "WhileStatement",
  test,
  body: block(body),
});

export function forLoop(
  init: t.VariableDeclaration,
  test: Expression,
  step: Expression | undefined,
  body: Statement[],
): Statement {
  return { type: "ForStatement", init, test, update: step, body: block(body) };
}

export function tryCatch(
  body: Statement[],
  param: Identifier,
  handler: Statement[],
  finalizer?: Statement[],
): Statement {
  const clause: t.CatchClause = { type: "CatchClause", param, body: block(handler) };
  return { type: "TryStatement", block: block(body), handler: clause, finalizer: finalizer && block(finalizer) };
}

export function tryFinally(body: Statement[], finalizer: Statement[]): Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}

export function isLiteral(node: Expression): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && isLiteral(node.argument);
  return node.type.endsWith("Literal") && node.type !== "TemplateLiteral";
}

export function numberOf(node: Expression): number | undefined {
  if (node.type === "NumericLiteral") return node.value;
  const negated = node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral";
  return negated ? -(node.argument as t.NumericLiteral).value : undefined;
}
